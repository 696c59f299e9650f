package dev.clausewise.harness.bench;

import dev.clausewise.core.internal.solvers.SolverChoice;
import dev.clausewise.harness.Numbers;
import dev.clausewise.harness.instances.InputFiles;
import dev.clausewise.harness.solvers.Catalog;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Clauses that leave: a window of 10,000 that slides over a stream, with a solve at each step. */
final class WindowTargets {
  /** The largest feature model among the public files: Linux 2.6.33, without its queries. */
  private static final String FEATURE_MODEL = "linux2633";

  private static final int PASSES = 4;

  private final BenchOptions options;
  private final Catalog catalog;
  private final int size;

  /** A solver, its from-scratch twin, and the stream's source. */
  private record Case(String solver, String twin, String input) {
    String name() {
      return Workload.inOwnOrder(input).name();
    }
  }

  WindowTargets(BenchOptions options, Catalog catalog) {
    this.options = options;
    this.catalog = catalog;
    size = options.size(10_000);
  }

  List<Target> all() {
    return List.of(
        new Target(
            "window-speed-up",
            "A step of a sliding window, against the from-scratch twin and the best peer.",
            this::speedUp),
        new Target(
            "window-million",
            "The last tenth of a million steps against the second.",
            timer -> million()));
  }

  /**
   * The random streams are a hundred windows long, and a window has the generator's usual density.
   */
  private List<Case> cases() {
    int clauses = 101 * size;
    String horn = ":clauses=" + clauses + ",density=" + 4 * 101;
    Stream<Case> generated =
        Stream.of(
            new Case("horn-online", "horn-scratch", "horn-random" + horn),
            new Case("horn-online", "horn-scratch", "horn-planted" + horn),
            new Case(
                "two-sat-online",
                "two-sat-scratch",
                "random-2cnf:variables=" + 10 * size / 9 + ",clauses=" + clauses));
    Stream<Case> real =
        options.files().stream()
            .filter(file -> InputFiles.nameOf(file).contains(FEATURE_MODEL))
            .map(file -> new Case("icdcl", "icdcl+scratch", file.toAbsolutePath().toString()));
    return Stream.concat(generated, real).limit(options.quick() ? 1 : Long.MAX_VALUE).toList();
  }

  /** Ours go through two whole windows, so that they pay for all their tidying up. */
  private List<Figure> speedUp(Timer timer) throws IOException, InterruptedException {
    List<String> peers =
        Stream.concat(
                options.peers().stream().filter(peer -> peer.endsWith(SolverChoice.REUSE)),
                Stream.of("logicng+scratch+reuse"))
            .limit(options.quick() ? 1 : Long.MAX_VALUE)
            .toList();
    List<Figure> figures = new ArrayList<>();
    for (Case each : cases()) {
      Duel.Side ours = () -> perStep(timer, each, each.solver(), 2 * size);
      double own = ours.seconds();
      double auto = perStep(timer, each, "auto", 2 * size);
      String subject = each.solver() + " on " + each.name();
      figures.add(Figure.of(subject, "microseconds a step", 1e6 * own));
      Duel twin = new Duel(() -> rivalsPerStep(timer, each, each.twin()), ours);
      figures.add(
          twin.decide(
              options,
              ratio -> Figure.atLeast(20, subject, "speed-up over " + each.twin(), ratio),
              twin.numerator().seconds(),
              own));
      double peer =
          peers.stream().mapToDouble(p -> rivalsPerStep(timer, each, p)).min().orElseThrow();
      figures.add(Figure.atLeast(1, subject, "speed-up over the best peer", peer / own));
      figures.add(Figure.atMost(1.5, subject, "time of auto over its own", auto / own));
    }
    return figures;
  }

  /**
   * A rival takes the same steps if it can do so within a second, and else the first fortieth.
   * Those few may not even need a solve.
   */
  private double rivalsPerStep(Timer timer, Case each, String solver) {
    double atFirst = perStep(timer, each, solver, size / 20);
    return atFirst * 2 * size < 1 ? perStep(timer, each, solver, 2 * size) : atFirst;
  }

  private double perStep(Timer timer, Case each, String solver, int steps) {
    Map<String, Object> parameters =
        Map.of("solver", solver, "input", each.input(), "size", size, "steps", steps);
    String contender =
        solver.replaceFirst("^ipasir:.*[/\\\\]", "ipasir:") + ", " + Numbers.count(steps, "step");
    return timer
            .run(WindowBenchmark.class, "slide", each.name(), contender, parameters, steps < size)
            .seconds()
        / steps;
  }

  private List<Figure> million() throws IOException {
    List<Figure> figures = new ArrayList<>();
    for (Case each : cases()) {
      int[][] stream = SlidingWindow.stream(each.input(), 101 * size + 1, catalog);
      for (String solver : List.of(each.solver(), "auto")) {
        figures.addAll(million(catalog.solver(solver), stream, solver + " on " + each.name()));
      }
    }
    return figures;
  }

  /**
   * Runs several times. A window's steps count with their quickest time, since they are the same
   * each time. A tenth's memory is the most that any window's end sees in the last pass.
   */
  private List<Figure> million(SolverChoice choice, int[][] stream, String subject) {
    double[] seconds = new double[100];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    double[] bytes = new double[10];
    int satisfiable = 0;
    for (int pass = 1; pass <= PASSES; pass++) {
      double before = liveBytes();
      try (SlidingWindow window = new SlidingWindow(choice, stream, size)) {
        satisfiable = 0;
        for (int hundredth = 0; hundredth < 100; hundredth++) {
          int tenth = hundredth / 10;
          long start = System.nanoTime();
          satisfiable += window.slide(size);
          seconds[hundredth] = Math.min(seconds[hundredth], (System.nanoTime() - start) / 1e9);
          if (pass == PASSES && (tenth == 1 || tenth == 9)) {
            bytes[tenth] = Math.max(bytes[tenth], liveBytes() - before);
          }
        }
      }
    }
    double slowing = Arrays.stream(seconds, 90, 100).sum() / Arrays.stream(seconds, 10, 20).sum();
    return List.of(
        Figure.of(subject, "per cent of the steps satisfiable", (double) satisfiable / size),
        Figure.atMost(1.25, subject, "time of the last tenth over the second", slowing),
        Figure.atMost(
            1.25, subject, "memory in the last tenth over the second", bytes[9] / bytes[1]),
        Figure.of(subject, "bytes per clause of the window", bytes[9] / size));
  }

  /** The serial collector leaves some garbage in place, except in every fourth full collection. */
  static double liveBytes() {
    long least = Long.MAX_VALUE;
    for (int collection = 0; collection < 4; collection++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return (double) least;
  }
}
