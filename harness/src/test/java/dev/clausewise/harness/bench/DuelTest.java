package dev.clausewise.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.junit.jupiter.api.Test;

class DuelTest {
  private final StringBuilder turns = new StringBuilder();

  @Test
  void aRatioThatMeetsItsTargetWithRoomIsTimedOnce() throws IOException, InterruptedException {
    assertThat(atMostTwo(1.5, 9).value()).isEqualTo(1.5);
    assertThat(turns).hasToString("nd");
  }

  @Test
  void aLuckyRoundDoesNotMeetATarget() throws IOException, InterruptedException {
    Figure figure = atMostTwo(1.9, 2.1, 1.8, 2.2, 2.3);
    assertThat(figure.verdict()).isEqualTo("missed");
    assertThat(figure.value()).isEqualTo(2.1);
    assertThat(turns).hasToString("nddnnddnnd");
  }

  @Test
  void anUnluckyRoundDoesNotMissOne() throws IOException, InterruptedException {
    assertThat(atMostTwo(9, 1, 1.5, 1.5, 9).value()).isEqualTo(1.5);
  }

  @Test
  void aSideThatIsCutOffGivesNoVerdict() throws IOException, InterruptedException {
    assertThat(atMostTwo(1.9, Double.NaN).verdict()).isEqualTo("not measured");
  }

  private Figure atMostTwo(double... ratios) throws IOException, InterruptedException {
    PrimitiveIterator.OfDouble next = Arrays.stream(ratios).iterator();
    return new Duel(() -> turn('n', next.nextDouble()), () -> turn('d', 1))
        .decide(
            new BenchOptions(false, 1, List.of(), List.of(), Optional.empty()),
            ratio -> Figure.atMost(2, "subject", "quantity", ratio));
  }

  private double turn(char side, double seconds) {
    turns.append(side);
    return seconds;
  }
}
