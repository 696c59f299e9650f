package dev.clausewise.idpl.generators;

import static dev.clausewise.idpl.HookerFixtures.clauses;
import static dev.clausewise.idpl.HookerFixtures.generate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.clausewise.core.Answer;
import dev.clausewise.core.Formula;
import dev.clausewise.core.IncrementalSatSolver;
import dev.clausewise.core.contract.Oracle;
import dev.clausewise.idpl.HookerFixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HookerGeneratorsTest {
  @Test
  void pigeonholeHasTheOrderAndNumberingOfTheHoleFiles() {
    assertThat(Arrays.deepToString(clauses(generate("pigeonhole:holes=2", 1)).toArray()))
        .isEqualTo(
            "[[-1, -3], [-1, -5], [-3, -5], [-2, -4], [-2, -6], [-4, -6], [2, 1], [4, 3], [6, 5]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "pigeonhole:holes=6 42 133",
        "edge-colouring:nodes=5,colours=4 40 130",
        "edge-colouring:nodes=6,colours=4 60 255",
        "constant-density 100 850",
        "parity 25 64",
        "random-ksat 50 213",
        "random-ksat:variables=10,clauses=70 10 70",
        "chessboard:kind=mutilated,rows=8 108 344"
      })
  void hasTheExpectedSize(String spec, int variables, int size) {
    Formula formula = generate(spec, 1);
    assertThat(formula.variables()).isEqualTo(variables);
    assertThat(formula.size()).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "pigeonhole:holes=4 0",
        "edge-colouring:nodes=3,colours=3 6",
        "edge-colouring:nodes=4,colours=3 6",
        "edge-colouring:nodes=5,colours=4 0",
        "chessboard:rows=3 0",
        "chessboard:rows=6 4",
        "chessboard:rows=8 92",
        "chessboard:rows=2,columns=4 6",
        "chessboard:kind=knights,rows=2,columns=3 21",
        "chessboard:kind=knights,rows=3,columns=2 6",
        "chessboard:kind=mutilated,rows=4 0",
        "chessboard:kind=mutilated,rows=4,columns=5 0",
        "chessboard:kind=mutilated,rows=5,columns=4 0",
        "chessboard:kind=mutilated,rows=5 0"
      })
  void hasAModelForEachSolutionOfThePuzzle(String spec, int solutions) {
    assertThat(models(generate(spec, 1))).isEqualTo(solutions);
  }

  @Test
  void dominoesTileAWholeBoardInTheKnownNumberOfWays() {
    assertThat(models(Chessboard.dominoes(4, 4, new boolean[16]))).isEqualTo(36);
    assertThat(models(Chessboard.dominoes(3, 6, new boolean[18]))).isEqualTo(41);
  }

  @Test
  void theModelsOfPlantedEquationsFormAnAffineSpace() {
    for (long seed = 0; seed < 20; seed++) {
      Formula formula = generate("parity:variables=10,ratio=0.6,length=" + (2 + seed % 3), seed);
      List<Integer> models =
          IntStream.range(0, 1 << 10)
              .filter(
                  bits ->
                      formula.isSatisfiedBy(
                          literal -> (bits >> Math.abs(literal) - 1 & 1) == 1 == literal > 0))
              .boxed()
              .toList();
      assertThat(models.size()).isBetween(1 << 4, 1 << 7);
      for (int model : models) {
        assertThat(models.stream().map(other -> models.get(0) ^ model ^ other))
            .allMatch(models::contains);
      }
    }
  }

  @Test
  void overdeterminedEquationsHaveASolutionOnlyIfPlanted() {
    String spec = "parity:variables=12,ratio=3,planted=";
    assertThat(Oracle.isSatisfiable(clauses(generate(spec + true, 1)))).isTrue();
    assertThat(Oracle.isSatisfiable(clauses(generate(spec + false, 1)))).isFalse();
  }

  @Test
  void constantDensityFollowsTheBinomialLawWithoutItsShortClauses() {
    Formula formula = generate("constant-density:clauses=20000", 1);
    double none = Math.pow(0.95, 100);
    double one = 100 * 0.05 * Math.pow(0.95, 99);
    assertThat(formula.literalCount() / 20000.0)
        .isCloseTo((5 - one) / (1 - none - one), within(0.05));
    assertThat(clauses(formula)).allMatch(clause -> clause.length >= 2);
    assertEvenlySpread(formula, 100);
    assertThat(generate("constant-density:density=1,clauses=3", 1).literalCount()).isEqualTo(300);
  }

  @Test
  void randomKSatSpreadsDistinctVariablesEvenly() {
    Formula formula = generate("random-ksat:variables=8,k=5,clauses=3000", 1);
    assertThat(clauses(formula)).allMatch(clause -> clause.length == 5);
    assertEvenlySpread(formula, 8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"constant-density", "random-ksat", "parity", "stuck-at", "circuit-construction"})
  void dependsOnlyOnTheSeed(String spec) {
    List<String> texts =
        LongStream.of(1, 1, 2)
            .mapToObj(seed -> Arrays.deepToString(clauses(generate(spec, seed)).toArray()))
            .toList();
    assertThat(texts.get(0)).isEqualTo(texts.get(1)).isNotEqualTo(texts.get(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pigeonhole:holes=0",
        "random-ksat:variables=2",
        "random-ksat:variables=1e7,ratio=1000",
        "constant-density:density=0",
        "parity:variables=2",
        "stuck-at:inputs=1",
        "chessboard:columns=1",
        "chessboard:rows=2000",
        "edge-colouring:nodes=1000",
        "circuit-construction:inputs=7"
      })
  void refusesWhatItCannotMake(String spec) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> generate(spec, 1))
        .withMessageContaining("option");
  }

  private static void assertEvenlySpread(Formula formula, int variables) {
    assertThat(clauses(formula))
        .allMatch(
            clause -> Arrays.stream(clause).map(Math::abs).distinct().count() == clause.length);
    Map<Integer, Long> counts =
        clauses(formula).stream()
            .flatMapToInt(Arrays::stream)
            .boxed()
            .collect(Collectors.groupingBy(literal -> literal, Collectors.counting()));
    double mean = formula.literalCount() / (2.0 * variables);
    assertThat(counts.values())
        .hasSize(2 * variables)
        .allMatch(count -> Math.abs(count - mean) < 4.5 * Math.sqrt(mean));
  }

  private static int models(Formula formula) {
    IncrementalSatSolver solver = HookerFixtures.solver("idpl");
    formula.addTo(solver);
    int models = 0;
    while (solver.solve() == Answer.SATISFIABLE) {
      models++;
      solver.addClause(
          IntStream.rangeClosed(1, formula.variables())
              .map(variable -> solver.value(variable) ? -variable : variable)
              .toArray());
    }
    return models;
  }
}
