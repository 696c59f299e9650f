package dev.clausewise.harness.bench;

import dev.clausewise.harness.bench.Workload.Form;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * icdcl on large formulas, which are traces without their queries, with a solve after each clause.
 */
final class ShuffledTargets {
  private static final String SOLVER = "icdcl";
  private static final Set<String> LARGE =
      Set.of("bmc-nusmvtcasp2", "bmc-pdtvissoap1", "bmc-prodcellp3");

  private final BenchOptions options;

  ShuffledTargets(BenchOptions options) {
    this.options = options;
  }

  List<Target> all() {
    return List.of(
        new Target(
            "icdcl-shuffled",
            "icdcl on large shuffled formulas, against the earlier release and against one solve.",
            this::shuffled),
        new Target(
            "icdcl-batch",
            "One solve of a large formula, over the same clauses with a solve after each.",
            this::batch));
  }

  private List<String> inputs() {
    List<String> found =
        options.traces().stream()
            .filter(trace -> LARGE.contains(trace.name()))
            .map(Workload::input)
            .toList();
    return found.isEmpty() || options.quick()
        ? List.of("stuck-at:gates=" + options.size(4000))
        : found;
  }

  private List<Figure> shuffled(Timer timer) {
    List<Figure> figures = new ArrayList<>();
    for (Form form : List.of(Form.FORMULA, Form.RENUMBERED)) {
      List<Figure> speedUps = new ArrayList<>();
      for (String input : inputs()) {
        Workload work = new Workload(input, 1, false, form, false);
        double own = timer.time(work, SOLVER).seconds();
        speedUps.add(overRelease(timer, work, own));
        Workload loaded = new Workload(input, 0, true, form, false);
        double once = timer.time(loaded, SOLVER).seconds();
        figures.add(
            Figure.atMost(10, work.name(), "time over one solve in its own order", own / once));
      }
      figures.addAll(speedUps);
      String subject = "geometric mean" + (form == Form.RENUMBERED ? ", renumbered" : "");
      figures.add(Figure.atLeast(10, subject, "speed-up over the release", Figure.mean(speedUps)));
    }
    return figures;
  }

  /** A release that is cut off counts with the time that it had, which understates the speed-up. */
  private Figure overRelease(Timer timer, Workload work, double own) {
    if (options.release().isEmpty()) {
      return Figure.of(work.name(), "speed-up over the release", Double.NaN);
    }
    double seconds = timer.timeRelease(work, SOLVER).seconds();
    return Double.isNaN(seconds)
        ? Figure.of(work.name(), "speed-up over the release, at least", Timer.LONGEST_SECONDS / own)
        : Figure.of(work.name(), "speed-up over the release", seconds / own);
  }

  private List<Figure> batch(Timer timer) throws IOException, InterruptedException {
    List<Figure> figures = new ArrayList<>();
    for (String input : inputs()) {
      for (int orders = 0; orders <= 1; orders++) {
        Workload work = new Workload(input, orders, false, Form.FORMULA, false);
        Duel duel =
            new Duel(
                () -> timer.time(work.solvedOnce(), SOLVER).seconds(),
                () -> timer.time(work, SOLVER).seconds());
        figures.add(
            duel.decide(
                options,
                ratio ->
                    Figure.atMost(2, work.name(), "time of one solve over one by one", ratio)));
      }
    }
    return figures;
  }
}
