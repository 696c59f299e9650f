package dev.clausewise.harness.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A ratio of two timings that is to be held against a target. A shared machine slows down by a
 * quarter or more for seconds at a time, and never speeds up. So a ratio that misses its target, or
 * meets it by less than that, is timed in further rounds, and each side's quickest time counts.
 */
record Duel(Side numerator, Side denominator) {
  private static final double NOISE = 1.25;

  /** The rounds end once each side has a second time this near its quickest. */
  private static final double CONFIRMED = 1.02;

  private static final int MOST_ROUNDS = 5;

  /** Takes a timing. */
  interface Side {
    double seconds() throws IOException, InterruptedException;
  }

  /** Returns what {@code judge} makes of the ratio. */
  Figure decide(BenchOptions options, DoubleFunction<Figure> judge)
      throws IOException, InterruptedException {
    return decide(options, judge, numerator.seconds(), denominator.seconds());
  }

  /** Does the same, given the times of the first round. */
  Figure decide(BenchOptions options, DoubleFunction<Figure> judge, double above, double below)
      throws IOException, InterruptedException {
    double first = above / below;
    if (options.quick()
        || !(judge.apply(first * NOISE).isMissed() || judge.apply(first / NOISE).isMissed())) {
      return judge.apply(first);
    }
    List<Double> aboves = new ArrayList<>(List.of(above));
    List<Double> belows = new ArrayList<>(List.of(below));
    while (aboves.size() < MOST_ROUNDS && !(isConfirmed(aboves) && isConfirmed(belows))) {
      aboves.add(numerator.seconds());
      belows.add(denominator.seconds());
    }
    return judge.apply(Collections.min(aboves) / Collections.min(belows));
  }

  private static boolean isConfirmed(List<Double> times) {
    return times.stream().filter(time -> time <= CONFIRMED * Collections.min(times)).count() > 1;
  }
}
