package dev.clausewise.harness.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import org.junit.jupiter.api.Test;

class DuelTest {

  @Test
  void aRatioThatMeetsItsTargetWithRoomIsTimedOnce() throws IOException, InterruptedException {
    assertThat(atMostTwo(1.5, 1).value()).isEqualTo(1.5);
  }

  @Test
  void aDisturbedRivalDoesNotMeetATarget() throws IOException, InterruptedException {
    Figure figure = atMostTwo(2.1, 1.2, 2.1, 1, 2.3, 1.01);
    assertThat(figure.verdict()).isEqualTo("missed");
    assertThat(figure.value()).isEqualTo(2.1);
  }

  @Test
  void aDisturbedRoundDoesNotMissOne() throws IOException, InterruptedException {
    assertThat(atMostTwo(9, 1, 1.9, 1, 3, 1, 1.5, 1, 4, 1).value()).isEqualTo(1.5);
  }

  @Test
  void aSideThatIsCutOffGivesNoVerdict() throws IOException, InterruptedException {
    assertThat(atMostTwo(Double.NaN, 1).verdict()).isEqualTo("not measured");
  }

  /** The two sides take these times in turn, and must take them all. */
  private static Figure atMostTwo(double... times) throws IOException, InterruptedException {
    PrimitiveIterator.OfDouble next = Arrays.stream(times).iterator();
    Figure figure =
        new Duel(next::nextDouble, next::nextDouble)
            .decide(
                new BenchOptions(false, 1, List.of(), List.of(), Optional.empty()),
                ratio -> Figure.atMost(2, "subject", "quantity", ratio));
    assertThat(next.hasNext()).isFalse();
    return figure;
  }
}
