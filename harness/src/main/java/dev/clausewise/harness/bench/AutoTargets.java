package dev.clausewise.harness.bench;

import dev.clausewise.harness.solvers.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The default solver against the best of ours, on each class and on the users' files. */
final class AutoTargets {
  private static final double MOST = 1.5;
  private static final int ORDERS = 3;

  /** An input, and those of our solvers that take it; the likely winner first. */
  private record Race(Workload workload, List<String> rivals) {}

  private final BenchOptions options;
  private final Catalog catalog;
  private final AssumptionTraces traces;

  AutoTargets(BenchOptions options, Catalog catalog, Path scratch) {
    traces = new AssumptionTraces(catalog, scratch);
    this.catalog = catalog;
    this.options = options;
  }

  List<Target> all() {
    return List.of(
        new Target(
            "auto",
            "The time of auto over that of the best of our solvers for the input.",
            timer -> measure(timer, races())),
        new Target(
            "auto-assumptions",
            "The same on traces with assumptions, for a chain and a random formula of each class.",
            timer -> measure(timer, traceRaces())));
  }

  private List<Race> traceRaces() throws IOException {
    String horn = "horn-online";
    String twoCnf = "two-sat-online";
    String extended = "extended-horn-online";
    List<Race> races = new ArrayList<>();
    races.addAll(onTraces("horn-chain:fact=last,clauses=", horn, twoCnf, extended));
    if (options.quick()) {
      return races.subList(0, 1);
    }
    races.addAll(onTraces("horn-planted:clauses=", horn, extended));
    races.addAll(onTraces("chain-2cnf:variables=", twoCnf, extended));
    races.addAll(onTraces("random-2cnf:ratio=0.8,variables=", twoCnf));
    races.addAll(onTraces("extended-horn-path:unit=last,clauses=", twoCnf, extended));
    races.addAll(onTraces("extended-horn:clauses=", extended));
    return races;
  }

  private List<Race> onTraces(String unsized, String... classSolvers) throws IOException {
    return traces.write(unsized + options.size(20_000)).stream()
        .map(file -> inOwnOrder(file.toString(), classSolvers))
        .toList();
  }

  private List<Race> races() throws IOException {
    int size = options.size(100_000);
    List<Race> races = new ArrayList<>();
    races.add(inOwnOrder("horn-planted:clauses=" + size, "horn-online", "top-down-online"));
    races.add(
        new Race(new Workload("pigeonhole:holes=3", ORDERS, false), List.of("icdcl", "idpl")));
    if (!options.quick()) {
      races.add(inOwnOrder("horn-chain:clauses=" + size, "horn-online", "two-sat-online"));
      races.add(inOwnOrder("random-2cnf:variables=" + size, "two-sat-online"));
      races.add(inOwnOrder("extended-horn:clauses=" + size, "extended-horn-online"));
      races.add(inOwnOrder("s0-planted:clauses=" + size / 10, "s0-online"));
      races.add(
          new Race(new Workload("constant-density", ORDERS, false), List.of("icdcl", "idpl")));
    }
    for (Path file :
        options.files().stream().limit(options.quick() ? 1 : Long.MAX_VALUE).toList()) {
      Workload own = Workload.inOwnOrder(file.toAbsolutePath().toString());
      Workload shuffled = new Workload(own.input(), ORDERS, false);
      races.add(new Race(own.instance(catalog).isTrace() ? own : shuffled, List.of("icdcl")));
    }
    return races;
  }

  private static Race inOwnOrder(String input, String... classSolvers) {
    List<String> rivals = new ArrayList<>(List.of(classSolvers));
    rivals.add("icdcl");
    return new Race(Workload.inOwnOrder(input), rivals);
  }

  private List<Figure> measure(Timer timer, List<Race> races)
      throws IOException, InterruptedException {
    List<Figure> figures = new ArrayList<>();
    for (Race race : races) {
      Workload work = race.workload();
      Timer.Winner best = timer.best(work, race.rivals());
      Duel duel =
          new Duel(
              () -> timer.time(work, "auto").seconds(),
              () -> timer.time(work, best.solver()).seconds());
      figures.add(
          duel.decide(
              options,
              ratio -> Figure.atMost(MOST, work.name(), "time over " + best.solver(), ratio),
              duel.numerator().seconds(),
              best.timing().seconds()));
    }
    return figures;
  }
}
