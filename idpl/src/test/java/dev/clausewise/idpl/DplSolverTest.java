package dev.clausewise.idpl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clausewise.core.Answer;
import dev.clausewise.core.Formula;
import dev.clausewise.core.IncrementalSatSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DplSolverTest extends TreeSearchContract {
  DplSolverTest() {
    super("dpl");
  }

  /** Without the monotone rule these are Table 1's counts; with it, a tree of holes! leaves. */
  @ParameterizedTest
  @CsvSource({"6, false, 6491", "7, false, 65561", "6, true, 1439", "7, true, 10079"})
  void takesTheKnownNodesOnThePigeonholeProblems(int holes, boolean monotone, long nodes) {
    IncrementalSatSolver solver = HookerFixtures.solver("dpl:monotone=" + monotone);
    HookerFixtures.generate("pigeonhole:holes=" + holes, 1).addTo(solver);
    assertThat(solver.solve()).isEqualTo(Answer.UNSATISFIABLE);
    assertThat(solver.counters().nodes()).isEqualTo(nodes);
  }

  @Test
  void searchesEachPrefixAsANewSolverWould() {
    Formula.Builder prefix = new Formula.Builder();
    IncrementalSatSolver solver = HookerFixtures.solver("dpl");
    for (int[] clause :
        HookerFixtures.clauses(HookerFixtures.generate("random-ksat:variables=140,ratio=2", 1))) {
      long before = solver.counters().nodes();
      solver.addClause(clause);
      IncrementalSatSolver fresh = solverOf(prefix.add(clause).build());
      assertThat(solver.solve()).isEqualTo(fresh.solve());
      assertThat(solver.counters().nodes() - before).isEqualTo(fresh.counters().nodes());
    }
  }
}
