package dev.clausewise.harness.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** icdcl against the best peer on each trace of a real program, named FAMILY-NAME.icnf. */
final class ApplicationTargets {
  private static final String READING = ", reading each model and core";

  private final BenchOptions options;

  ApplicationTargets(BenchOptions options) {
    this.options = options;
  }

  static boolean isApplication(Workload trace) {
    return trace.name().indexOf('-') > 0;
  }

  List<Target> all() {
    return List.of(
        new Target(
            "icdcl-applications",
            "icdcl against the best peer on each trace of an application, and with the caller"
                + " reading each model and core.",
            this::measure));
  }

  private List<Figure> measure(Timer timer) throws IOException, InterruptedException {
    List<Figure> plain = new ArrayList<>();
    List<Figure> reading = new ArrayList<>();
    List<String> peers = new ArrayList<>(options.peers());
    for (Workload trace :
        options.traces().stream()
            .filter(ApplicationTargets::isApplication)
            .limit(options.quick() ? 1 : Long.MAX_VALUE)
            .toList()) {
      Map<String, Double> least = new HashMap<>();
      plain.add(timer.speedUp(trace, "icdcl", timer.best(trace, peers, least), 0.5));
      // The next trace is mostly of the same family, so this order cuts its peers off soonest.
      peers.sort(Comparator.comparing(peer -> least.getOrDefault(peer, 0.0)));
      // Reading only adds to a peer's time, so its time without is a bound.
      Timer.Winner best = timer.best(trace.reading(), peers, least);
      reading.add(timer.speedUp(trace.reading(), "icdcl", best, Double.NaN));
    }
    List<Figure> figures = new ArrayList<>(summarised(plain, 1, 3, ""));
    figures.addAll(summarised(reading, Double.NaN, Double.NaN, READING));
    return figures;
  }

  private static List<Figure> summarised(
      List<Figure> each, double leastFamily, double leastMean, String suffix) {
    String quantity = "speed-up over the best peer" + suffix;
    List<Figure> figures = new ArrayList<>(each);
    each.stream()
        .collect(
            Collectors.groupingBy(
                f -> f.subject().substring(0, f.subject().indexOf('-')),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (family, members) ->
                figures.add(
                    Figure.atLeast(
                        leastFamily, "family " + family, quantity, Figure.mean(members))));
    figures.add(Figure.atLeast(leastMean, "geometric mean", quantity, Figure.mean(each)));
    return figures;
  }
}
