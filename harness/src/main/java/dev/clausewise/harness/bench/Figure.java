package dev.clausewise.harness.bench;

import dev.clausewise.harness.Numbers;
import java.util.List;

/** A measured figure and the range it should lie in. An end that is NaN is open. */
record Figure(String subject, String quantity, double value, double least, double most) {
  static Figure atLeast(double least, String subject, String quantity, double value) {
    return new Figure(subject, quantity, value, least, Double.NaN);
  }

  static Figure atMost(double most, String subject, String quantity, double value) {
    return new Figure(subject, quantity, value, Double.NaN, most);
  }

  static Figure of(String subject, String quantity, double value) {
    return new Figure(subject, quantity, value, Double.NaN, Double.NaN);
  }

  /** Returns the geometric mean, or NaN if there is no figure or one was not measured. */
  static double mean(List<Figure> figures) {
    return Math.exp(
        figures.stream().mapToDouble(f -> Math.log(f.value())).average().orElse(Double.NaN));
  }

  String target() {
    if (Double.isNaN(least)) {
      return Double.isNaN(most) ? "" : "at most " + Numbers.brief(most);
    }
    return Double.isNaN(most)
        ? "at least " + Numbers.brief(least)
        : Numbers.brief(least) + " to " + Numbers.brief(most);
  }

  boolean isMissed() {
    return value < least || value > most;
  }

  String verdict() {
    if (Double.isNaN(value)) {
      return "not measured";
    }
    return target().isEmpty() ? "" : isMissed() ? "missed" : "met";
  }
}
