package dev.clausewise.topdown;

import static dev.clausewise.core.Answer.SATISFIABLE;
import static dev.clausewise.core.Answer.UNSATISFIABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clausewise.core.Answer;
import dev.clausewise.core.Arcs;
import dev.clausewise.core.Formula;
import dev.clausewise.core.IncrementalSatSolver;
import dev.clausewise.core.contract.SolverContract;
import dev.clausewise.topdown.internal.EdgeVisits;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all three solvers keep, sound or not. */
abstract class GraphSolverContract extends SolverContract {
  static final int MILLION = 1_000_000;

  abstract GraphSolverProvider provider();

  @Override
  protected IncrementalSatSolver newSolver(Arcs arcs) {
    return provider().create();
  }

  @Override
  protected int[] drawClause(Random random, int variables, List<int[]> accepted, Arcs arcs) {
    return rule(random, variables);
  }

  @Override
  protected boolean accepts(List<int[]> accepted, int[] clause, Arcs arcs) {
    return Arrays.stream(clause)
        .noneMatch(a -> a > 0 && Arrays.stream(clause).anyMatch(b -> b > a));
  }

  /** Draws a Horn clause. Facts and goals are rare, so that cycles form before it is refuted. */
  static int[] rule(Random random, int variables) {
    int length = random.nextInt(8) == 0 ? 1 : 2 + random.nextInt(5) / 3;
    int[] clause = randomClause(random, variables, length);
    int head = random.nextInt(10) == 0 ? -1 : random.nextInt(clause.length);
    Arrays.setAll(clause, i -> Math.abs(clause[i]) * (i == head ? 1 : -1));
    return clause;
  }

  static long detail(IncrementalSatSolver solver, String name) {
    return solver.counters().details().get(name);
  }

  IncrementalSatSolver solverOf(int[][] clauses) {
    IncrementalSatSolver solver = provider().create();
    Formula.of(clauses).addTo(solver);
    return solver;
  }

  @Test
  void refutesTheFirstExampleOfSection2() {
    assertThat(solverOf(new int[][] {{-1, -2}, {1}, {2}}).solve()).isEqualTo(UNSATISFIABLE);
  }

  @Test
  void leavesTheCycleOfFigure1False() {
    IncrementalSatSolver solver = solverOf(new int[][] {{-1}, {-2, 1}, {-1, -3, 2}, {3}});
    assertThat(solver.solve()).isEqualTo(SATISFIABLE);
    assertThat(IntStream.rangeClosed(1, 3).filter(solver::value)).containsExactly(3);
  }

  @Test
  void completesTheAssignmentOfFigure6() {
    IncrementalSatSolver solver = solverOf(new int[][] {{-1}, {1, -2, -3}, {2}, {4}});
    assertThat(solver.solve()).isEqualTo(SATISFIABLE);
    assertThat(IntStream.rangeClosed(1, 4).filter(solver::value)).containsExactly(2, 4);
  }

  @Test
  void evaluatesWhatNoGoalNeedsOnlyWhenAValueIsRead() {
    IncrementalSatSolver solver = solverOf(new int[][] {{-1}, {1, -2}, {3, -4}, {4, -5}, {5}});
    solver.solve();
    assertThat(detail(solver, "down")).isEqualTo(2);
    assertThat(detail(solver, "completion")).isZero();
    long steps = solver.counters().steps();
    solver.stop(); // Meant for the next solve, so the completion must not heed it.
    assertThat(solver.value(3)).isTrue();
    assertThat(detail(solver, "completion")).isPositive();
    assertThat(solver.counters().steps()).isEqualTo(steps);
  }

  @Test
  void keepsItsModelWhenARefusedClauseNamesNewVariables() {
    IncrementalSatSolver solver = solverOf(new int[][] {{1}});
    solver.solve();
    assertThat(solver.value(1)).isTrue();
    assertThatThrownBy(() -> solver.addClause(1000, 2000)).hasMessageContaining("Horn");
    assertThat(solver.value(2000)).isFalse();
    assertThat(solver.value(1)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void walksAMillionDeepChainOrCycleInOneSolve(boolean cycle) {
    IncrementalSatSolver solver = provider().create();
    Formula formula = ChainGenerator.chain(MILLION + 3, cycle, false);
    formula.addTo(solver);
    assertThat(solver.solve(formula.variables() + 1)).isEqualTo(SATISFIABLE);
    assertThat(detail(solver, "down")).isGreaterThan(MILLION);
    solver.addClause(formula.variables());
    assertThat(solver.solve()).isEqualTo(UNSATISFIABLE);
  }

  @Test
  void recoversFromAStopAtAnyPointOfASolve() {
    Formula formula = ChainGenerator.chain(12, true, false);
    int looseEnd = formula.variables();
    StoppingVisits whole = new StoppingVisits(provider(), Long.MAX_VALUE);
    formula.addTo(whole.solver);
    assertThat(whole.solver.solve(looseEnd)).isEqualTo(UNSATISFIABLE);
    assertThat(whole.total()).isGreaterThan(20);
    for (long visit = 1; visit <= whole.total(); visit++) {
      StoppingVisits visits = new StoppingVisits(provider(), visit);
      formula.addTo(visits.solver);
      assertThat(visits.solver.solve(looseEnd)).isEqualTo(Answer.UNKNOWN);
      if (visit < 10) {
        assertThat(visits.total()).isEqualTo(visit);
      }
      assertThat(visits.solver.solve()).isEqualTo(SATISFIABLE);
      assertThat(visits.solver.value(1)).isFalse();
      assertThat(visits.solver.solve(looseEnd)).isEqualTo(UNSATISFIABLE);
    }
  }

  /** Stops its solver during one chosen visit. */
  private static final class StoppingVisits extends EdgeVisits {
    final GraphSolver solver;
    private final long stopAt;

    StoppingVisits(GraphSolverProvider provider, long stopAt) {
      this.stopAt = stopAt;
      solver = provider.create(this);
    }

    @Override
    public void down(int edge) {
      super.down(edge);
      stopIfDue();
    }

    @Override
    public void up(int edge) {
      super.up(edge);
      stopIfDue();
    }

    private void stopIfDue() {
      if (total() == stopAt) {
        solver.stop();
      }
    }
  }
}
