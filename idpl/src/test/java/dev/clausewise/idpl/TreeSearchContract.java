package dev.clausewise.idpl;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.clausewise.core.Answer;
import dev.clausewise.core.Arcs;
import dev.clausewise.core.Formula;
import dev.clausewise.core.IncrementalSatSolver;
import dev.clausewise.core.contract.GeneralSolverContract;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** What must hold of both algorithms, whatever their options. */
abstract class TreeSearchContract extends GeneralSolverContract {
  private final String spec;

  TreeSearchContract(String spec) {
    this.spec = spec;
  }

  @Override
  protected IncrementalSatSolver newSolver(Arcs arcs) {
    return HookerFixtures.solver(spec);
  }

  @Test
  void allocatesNothingPerNode() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    solverOf(HookerFixtures.generate("pigeonhole:holes=3", 1)).solve(); // Loads the classes.
    IncrementalSatSolver solver = solverOf(HookerFixtures.generate("pigeonhole:holes=8", 1));
    long before = threads.getCurrentThreadAllocatedBytes();
    Answer answer = solver.solve();
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(answer).isEqualTo(Answer.UNSATISFIABLE);
    assertThat(bytes).isLessThan(solver.counters().nodes());
  }

  @Test
  void descendsThroughTensOfThousandsOfLevels() {
    Formula.Builder pairs = new Formula.Builder();
    for (int variable = 1; variable < 100_000; variable += 2) {
      pairs.add(variable, variable + 1).add(-variable, -variable - 1);
    }
    IncrementalSatSolver solver = solverOf(pairs.build());
    assertThat(solver.solve()).isEqualTo(Answer.SATISFIABLE);
    assertThat(pairs.build().isSatisfiedBy(solver::value)).isTrue();
    assertThat(solver.counters().nodes()).isEqualTo(50_001);
  }

  IncrementalSatSolver solverOf(Formula formula) {
    IncrementalSatSolver solver = newSolver(Arcs.NONE);
    formula.addTo(solver);
    return solver;
  }
}
