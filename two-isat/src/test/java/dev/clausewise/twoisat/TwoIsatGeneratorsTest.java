package dev.clausewise.twoisat;

import static dev.clausewise.twoisat.Fixtures.clauses;
import static dev.clausewise.twoisat.Fixtures.generate;
import static dev.clausewise.twoisat.Fixtures.solveEach;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.clausewise.core.Formula;
import dev.clausewise.core.spi.Generator;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoIsatGeneratorsTest {
  @Test
  void eachIsRegisteredAndDependsOnlyOnItsSeed() {
    assertThat(ServiceLoader.load(Generator.class))
        .map(Generator::id)
        .contains("random-2cnf", "mixed-2cnf", "chain-2cnf");
    for (Generator generator :
        List.of(new RandomTwoCnfGenerator(), new MixedTwoCnfGenerator(), new ChainGenerator())) {
      assertThat(clauses(generate(generator, 1)))
          .isEqualTo(clauses(generate(generator, 1)))
          .isNotEqualTo(clauses(generate(generator, 2)));
    }
  }

  @Test
  void randomClausesComeByRatioOrByCount() {
    Generator generator = new RandomTwoCnfGenerator();
    assertThat(generate(generator, 1, "variables=50", "ratio=1.5").size()).isEqualTo(75);
    assertThat(Arrays.stream(clauses(generate(generator, 1, "variables=2", "clauses=40"))))
        .hasSize(40)
        .allMatch(clause -> clause.length == 2 && Math.abs(clause[0] * clause[1]) == 2);
  }

  @Test
  void aHiddenAssignmentKeepsADenseFormulaSatisfiable() {
    Generator generator = new RandomTwoCnfGenerator();
    assertThat(solveEach(new TwoSatOnlineSolver(), generate(generator, 1, "ratio=5")))
        .isLessThan(2000);
    assertThat(
            solveEach(
                new TwoSatOnlineSolver(), generate(generator, 1, "ratio=5", "satisfiable=true")))
        .isEqualTo(5000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forward", "backward", "random"})
  void aDeniedChainFailsExactlyAtItsLastClause(String order) {
    for (int variables : new int[] {1, 2, 100}) {
      Formula chain =
          generate(
              new ChainGenerator(),
              1,
              "variables=" + variables,
              "order=" + order,
              "satisfiable=false");
      assertThat(chain.size()).isEqualTo(variables + 1);
      assertThat(solveEach(new TwoSatScratchSolver(), chain)).isEqualTo(variables);
    }
  }

  @Test
  void theLongClausesOfAMixedFormulaComeLast() {
    Formula formula =
        generate(
            new MixedTwoCnfGenerator(),
            1,
            "variables=10",
            "ratio=0.3",
            "long-ratio=0.2",
            "length=5");
    assertThat(IntStream.range(0, formula.size()).map(formula::length))
        .containsExactly(2, 2, 2, 5, 5);
  }

  @Test
  void refusesSizesThatCannotBeMade() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generate(new RandomTwoCnfGenerator(), 1, "variables=1"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generate(new RandomTwoCnfGenerator(), 1, "ratio=1e9"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generate(new MixedTwoCnfGenerator(), 1, "variables=3", "length=4"));
  }
}
