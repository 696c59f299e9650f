package dev.clausewise.harness.bench;

import dev.clausewise.core.internal.Seeds;
import dev.clausewise.core.spi.Probe;
import dev.clausewise.harness.solvers.Catalog;
import dev.clausewise.harness.study.Study;
import java.util.ArrayList;
import java.util.List;

/** The solvers for special classes, against their twins and the peers. */
final class FamilyTargets {
  private static final int MILLION = 1_000_000;
  private static final String HORN = "horn-planted:clauses=";
  private static final String TWO_CNF = "random-2cnf:variables=";
  private static final String EXTENDED = "extended-horn:clauses=";

  /** An input, and the most that its ratio may be. */
  private record Limit(String input, double most) {}

  private final BenchOptions options;
  private final Catalog catalog;

  FamilyTargets(BenchOptions options, Catalog catalog) {
    this.options = options;
    this.catalog = catalog;
  }

  List<Target> all() {
    int million = options.size(MILLION);
    Workload horn = Workload.inOwnOrder(HORN + options.size(16_000));
    Workload twoCnf = Workload.inOwnOrder(TWO_CNF + options.size(10_000) + ",ratio=0.9");
    int some = options.size(4000);
    return List.of(
        againstOneSolve(
            "horn",
            "horn-online",
            new Limit(HORN + million, 1.5),
            new Limit("horn-chain:fact=last,clauses=" + million, 1.1)),
        againstOneSolve("two-sat", "two-sat-online", new Limit(TWO_CNF + million + ",ratio=1", 3)),
        againstOneSolve(
            "extended-horn",
            "extended-horn-online",
            new Limit(EXTENDED + million, 1.1),
            new Limit("extended-horn-path:unit=last,clauses=" + million, 2)),
        new Target(
            "horn-linearity",
            "Steps and retained bytes per literal of horn-online as the formula grows.",
            timer -> linearity()),
        againstTwinAndPeers("horn", "horn-online", horn, Double.NaN),
        againstTwinAndPeers("two-sat", "two-sat-online", twoCnf, 500),
        againstTwinAndPeers(
            "top-down",
            "top-down-online",
            Workload.inOwnOrder("goal-random:clauses=" + some),
            Double.NaN),
        againstTwinAndPeers(
            "s0", "s0-online", Workload.inOwnOrder("s0-planted:clauses=" + some), Double.NaN),
        againstTwinAndPeers(
            "extended-horn",
            "extended-horn-online",
            Workload.inOwnOrder(EXTENDED + some),
            Double.NaN),
        againstTwinAndPeers(
            "idpl", "idpl", new Workload("constant-density", 3, false), Double.NaN));
  }

  private Target againstOneSolve(String family, String solver, Limit... limits) {
    String twin = twinOf(solver);
    return new Target(
        family + "-million",
        solver + " with a solve after each clause, over one load and solve by " + twin + ".",
        timer -> {
          List<Figure> figures = new ArrayList<>();
          for (Limit limit : limits) {
            Workload work = Workload.inOwnOrder(limit.input());
            Duel duel =
                new Duel(
                    () -> timer.time(work, solver).seconds(),
                    () -> timer.time(work.solvedOnce(), twin).seconds());
            figures.add(
                duel.decide(
                    options,
                    ratio ->
                        Figure.atMost(limit.most(), work.name(), "time over one solve", ratio)));
          }
          return figures;
        });
  }

  private Target againstTwinAndPeers(
      String family, String solver, Workload work, double leastOverPeers) {
    String twin = twinOf(solver);
    return new Target(
        family + "-speed-up",
        solver + " against " + twin + " and the best peer, with a solve after each clause.",
        timer -> {
          double own = timer.time(work, solver).seconds();
          Timing peer = timer.best(work, options.peers()).timing();
          return List.of(
              Figure.of(
                  work.name(), "speed-up over " + twin, timer.time(work, twin).seconds() / own),
              Figure.atLeast(
                  leastOverPeers,
                  work.name(),
                  "speed-up over " + peer.contender(),
                  peer.seconds() / own));
        });
  }

  /** These are counts, so the module's own probe takes them and JMH is not needed. */
  private List<Figure> linearity() {
    List<Figure> figures = new ArrayList<>();
    for (Probe.Measurement cell :
        catalog
            .probe("horn-linearity")
            .measure(Seeds.random(Study.DEFAULT_SEED), !options.quick())) {
      if (cell.quantity().endsWith("per literal")) {
        figures.add(
            Figure.atMost(
                cell.quantity().startsWith("bytes") ? 16 : Double.NaN,
                cell.subject(),
                cell.quantity(),
                cell.value()));
      }
    }
    return figures;
  }

  private String twinOf(String solver) {
    return catalog.solver(solver).provider().scratchTwin().orElseThrow();
  }
}
