package dev.clausewise.harness.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** icdcl against the best peer on each input. */
final class GeneralTargets {
  private static final int ORDERS = 3;

  /** On one satisfiable formula, luck can make any solver a hundred times faster than another. */
  private static final int HARD_FORMULAS = 20;

  private static final List<String> STAND_INS =
      List.of(
          "constant-density",
          "random-ksat:variables=100",
          "pigeonhole:holes=6",
          "stuck-at:gates=200",
          "parity:variables=100",
          "chessboard:rows=10");

  private final BenchOptions options;

  GeneralTargets(BenchOptions options) {
    this.options = options;
  }

  List<Target> all() {
    List<String> found =
        options.formulas().stream().map(file -> file.toAbsolutePath().toString()).toList();
    List<Workload> formulas =
        (found.isEmpty() ? STAND_INS : found)
            .stream()
                .limit(options.quick() ? 2 : Long.MAX_VALUE)
                .map(input -> new Workload(input, options.quick() ? 1 : ORDERS, false))
                .toList();
    List<Workload> traces =
        options.traces().stream()
            .filter(trace -> !ApplicationTargets.isApplication(trace))
            .limit(options.quick() ? 2 : Long.MAX_VALUE)
            .toList();
    List<Workload> hard =
        IntStream.rangeClosed(1, options.quick() ? 1 : HARD_FORMULAS)
            .mapToObj(
                seed ->
                    new Workload(
                        "random-ksat:variables=" + (options.quick() ? 100 : 200) + ",seed=" + seed,
                        0,
                        true))
            .toList();
    return List.of(
        againstBest(
            "icdcl-orders", "clause by clause in random orders", formulas, options.peers(), 0.5, 3),
        againstBest(
            "icdcl-traces",
            "on the iCNF traces over 1 kB that are of no family of applications",
            traces,
            options.peers(),
            1,
            1),
        againstBest(
            "icdcl-one-solve",
            "on random 3-SAT at the threshold, in one solve",
            hard,
            options.plainPeers(),
            Double.NaN,
            1));
  }

  private static Target againstBest(
      String id,
      String work,
      List<Workload> workloads,
      List<String> peers,
      double leastEach,
      double leastMean) {
    return new Target(
        id,
        "icdcl against the best peer " + work + ".",
        timer -> {
          List<Figure> figures = new ArrayList<>();
          for (Workload workload : workloads) {
            figures.add(timer.speedUp(workload, "icdcl", timer.best(workload, peers), leastEach));
          }
          if (figures.size() != 1) {
            figures.add(
                Figure.atLeast(
                    leastMean,
                    "geometric mean",
                    "speed-up over the best peer",
                    Figure.mean(figures)));
          }
          return figures;
        });
  }
}
