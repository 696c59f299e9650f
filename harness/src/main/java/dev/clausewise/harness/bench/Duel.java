package dev.clausewise.harness.bench;

import dev.clausewise.harness.stats.Spread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A ratio of two timings that is to be held against a target. One pair of timings can be off by a
 * quarter, so a ratio that misses its target, or meets it by less than that, is timed in further
 * rounds. The sides take turns to go first, and the median of the rounds' ratios counts.
 */
record Duel(Side numerator, Side denominator) {
  private static final double NOISE = 1.25;

  /** The rounds end when this many have the same verdict. */
  private static final int MAJORITY = 3;

  /** Takes a timing. */
  interface Side {
    double seconds() throws IOException, InterruptedException;
  }

  /** Returns what {@code judge} makes of the ratio. */
  Figure decide(BenchOptions options, DoubleFunction<Figure> judge)
      throws IOException, InterruptedException {
    return decide(options, judge, round(0));
  }

  /** Does the same, given the ratio of the first round. */
  Figure decide(BenchOptions options, DoubleFunction<Figure> judge, double first)
      throws IOException, InterruptedException {
    if (options.quick()
        || !(judge.apply(first * NOISE).isMissed() || judge.apply(first / NOISE).isMissed())) {
      return judge.apply(first);
    }
    List<Double> ratios = new ArrayList<>(List.of(first));
    int missed = judge.apply(first).isMissed() ? 1 : 0;
    while (missed < MAJORITY && ratios.size() - missed < MAJORITY) {
      double ratio = round(ratios.size());
      if (Double.isNaN(ratio)) {
        return judge.apply(ratio);
      }
      ratios.add(ratio);
      missed += judge.apply(ratio).isMissed() ? 1 : 0;
    }
    return judge.apply(Spread.of(ratios.stream().mapToDouble(r -> r).toArray()).median());
  }

  private double round(int number) throws IOException, InterruptedException {
    if (number % 2 == 0) {
      return numerator.seconds() / denominator.seconds();
    }
    double below = denominator.seconds();
    return numerator.seconds() / below;
  }
}
