package dev.clausewise.idpl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clausewise.core.Answer;
import dev.clausewise.core.Formula;
import dev.clausewise.core.IncrementalSatSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowestBranchingTest extends TreeSearchContract {
  LowestBranchingTest() {
    super("idpl:branching=lowest");
  }

  @ParameterizedTest
  @CsvSource({
    "dpl, false",
    "idpl, false",
    "dpl:branching=lowest, true",
    "idpl:branching=lowest, true"
  })
  void takesTheLowestVariableOverAHeavierOne(String spec, boolean lowestIsSet) {
    IncrementalSatSolver solver = HookerFixtures.solver(spec);
    Formula.of(new int[] {2, 4}, new int[] {3, 4}).addTo(solver);
    assertThat(solver.solve()).isEqualTo(Answer.SATISFIABLE);
    assertThat(solver.value(2)).isEqualTo(lowestIsSet);
  }
}
