package dev.clausewise.harness.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What writing and checking a proof cost beside icdcl's solving. The targets are for whole proofs.
 * Those spell out a model for each satisfiable query, so each figure is also given without models.
 */
final class ProofTargets {
  private static final List<String> STAND_INS =
      List.of(
          "pigeonhole:holes=7",
          "stuck-at:gates=200",
          "random-ksat:variables=150",
          "constant-density",
          "parity:variables=100");

  private final BenchOptions options;
  private final Path proof;

  ProofTargets(BenchOptions options, Path scratch) {
    this.options = options;
    proof = scratch.resolve("proof.idrup");
  }

  List<Target> all() {
    return List.of(
        new Target(
            "proof-writing",
            "icdcl on each trace with an IDRUP proof going to a file, against icdcl without one.",
            timer -> overSolving(timer, "prove", "proving", 1.3)),
        new Target(
            "proof-checking",
            "Checking icdcl's IDRUP proof of each trace from its file, against solving the trace.",
            timer -> overSolving(timer, "check", "checking", 3)));
  }

  private List<Figure> overSolving(Timer timer, String method, String work, double most)
      throws IOException {
    List<Figure> whole = new ArrayList<>();
    List<Figure> bare = new ArrayList<>();
    String quantity = work + " time over solving time";
    String bareQuantity = quantity + ", without models";
    for (String input : inputs()) {
      String name = Workload.inOwnOrder(input).name();
      double solving = seconds(timer, input, "solve", "solving", false);
      whole.add(Figure.of(name, quantity, seconds(timer, input, method, work, true) / solving));
      double without = seconds(timer, input, method, work + " without models", false);
      bare.add(Figure.of(name, bareQuantity, without / solving));
      Files.deleteIfExists(proof);
    }
    List<Figure> figures = new ArrayList<>(whole);
    figures.addAll(bare);
    figures.add(Figure.atMost(most, "geometric mean", quantity, Figure.mean(whole)));
    figures.add(Figure.of("geometric mean", bareQuantity, Figure.mean(bare)));
    return figures;
  }

  private double seconds(
      Timer timer, String input, String method, String contender, boolean withModels) {
    Map<String, Object> parameters =
        Map.of("input", input, "file", proof, "withModels", withModels);
    String name = Workload.inOwnOrder(input).name();
    return timer.run(ProofBenchmark.class, method, name, contender, parameters, false).seconds();
  }

  private List<String> inputs() {
    List<String> traces = options.traces().stream().map(Workload::input).toList();
    return (traces.isEmpty() ? STAND_INS : traces)
        .stream().limit(options.quick() ? 2 : Long.MAX_VALUE).toList();
  }
}
