package dev.clausewise.harness.bench;

import dev.clausewise.core.IncrementalSatSolver;
import dev.clausewise.core.internal.solvers.SolverChoice;
import dev.clausewise.harness.instances.Script;
import dev.clausewise.harness.solvers.Catalog;
import dev.clausewise.harness.trial.Calls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What runs that only add, without proofs, have lost since an earlier release. */
final class ReleaseTargets {
  private static final int ORDERS = 3;

  /** Solvers that are kept alive together, so that the heap's own noise counts for little. */
  private static final int COPIES = 8;

  private record Case(String solver, Workload work) {}

  private final BenchOptions options;
  private final Catalog catalog;

  ReleaseTargets(BenchOptions options, Catalog catalog) {
    this.options = options;
    this.catalog = catalog;
  }

  List<Target> all() {
    return List.of(
        target(
            "release-time",
            "Each solver's time when it only adds and solves, over the earlier release's.",
            this::time),
        target(
            "release-memory",
            "The memory that each solver then retains, over the earlier release's.",
            timer -> memory()),
        target(
            "release-small-files",
            "icdcl against the earlier release, clause by clause in random orders.",
            this::smallFiles));
  }

  private Target target(String id, String description, Target.Method method) {
    Figure missing = Figure.of("no --release JAR was given", "ratio", Double.NaN);
    return new Target(
        id, description, options.release().isPresent() ? method : timer -> List.of(missing));
  }

  /** Solvers that start afresh at each solve get the smaller inputs. */
  private List<Case> cases() {
    int large = options.size(100_000);
    int small = options.size(2000);
    return Stream.of(
            each("horn-planted:clauses=" + large, 0, "horn-online", "auto", "icdcl"),
            each("horn-planted:clauses=" + small, 0, "horn-scratch"),
            each("random-2cnf:ratio=0.9,variables=" + large, 0, "two-sat-online", "auto", "icdcl"),
            each("random-2cnf:ratio=0.9,variables=" + small, 0, "two-sat-scratch", "two-isat"),
            each("goal-random:clauses=" + large, 0, "top-down-online"),
            each("goal-random:clauses=" + small, 0, "top-down", "top-down-1984"),
            each("s0-planted:clauses=" + small, 0, "s0-online", "s0-scratch"),
            each("extended-horn:clauses=" + large, 0, "extended-horn-online"),
            each("extended-horn:clauses=" + small, 0, "extended-horn-scratch", "slur"),
            each("extended-horn:clauses=" + small / 40, 0, "extended-horn-lp"),
            each("constant-density", ORDERS, "dpl", "idpl", "icdcl", "auto"))
        .flatMap(cases -> cases)
        .limit(options.quick() ? 2 : Long.MAX_VALUE)
        .toList();
  }

  private static Stream<Case> each(String input, int orders, String... solvers) {
    return Stream.of(solvers).map(solver -> new Case(solver, new Workload(input, orders, false)));
  }

  private List<Figure> time(Timer timer) throws IOException, InterruptedException {
    List<Figure> figures = new ArrayList<>();
    for (Case each : cases()) {
      Duel duel =
          new Duel(
              () -> timer.time(each.work(), each.solver()).seconds(),
              () -> timer.timeRelease(each.work(), each.solver()).seconds());
      figures.add(
          duel.decide(
              options,
              ratio -> Figure.atMost(1.03, subject(each), "time over the release's", ratio)));
    }
    return figures;
  }

  private List<Figure> memory() throws IOException {
    List<Figure> figures = new ArrayList<>();
    try (EarlierRelease release = new EarlierRelease(options.release().orElseThrow())) {
      for (Case each : cases()) {
        Script script = each.work().scripts(catalog).get(0);
        double ratio =
            retained(catalog.solver(each.solver()), script)
                / retained(release.solver(each.solver()), script);
        figures.add(Figure.atMost(1.05, subject(each), "memory over the release's", ratio));
      }
    }
    return figures;
  }

  /** Measures what letting the solvers go frees, which leaves out what their classes hold. */
  private static double retained(SolverChoice choice, Script script) {
    List<IncrementalSatSolver> solvers = new ArrayList<>();
    while (solvers.size() < COPIES) {
      solvers.add(choice.create(script.problem().arcs()));
    }
    solvers.forEach(solver -> new Calls(script).play(solver, () -> false));
    double held = WindowTargets.liveBytes();
    solvers.forEach(IncrementalSatSolver::close);
    solvers.clear();
    double freed = held - WindowTargets.liveBytes();
    return freed > 0 ? freed : Double.NaN;
  }

  private List<Figure> smallFiles(Timer timer) {
    List<Figure> figures = new ArrayList<>();
    for (Path file :
        options.formulas().stream().limit(options.quick() ? 1 : Long.MAX_VALUE).toList()) {
      Workload work = new Workload(file.toAbsolutePath().toString(), ORDERS, false);
      double speedUp =
          timer.timeRelease(work, "icdcl").seconds() / timer.time(work, "icdcl").seconds();
      figures.add(Figure.of(work.name(), "speed-up over the release", speedUp));
    }
    figures.add(
        Figure.atLeast(1, "geometric mean", "speed-up over the release", Figure.mean(figures)));
    return figures;
  }

  private static String subject(Case each) {
    return each.solver() + " on " + each.work().name();
  }
}
