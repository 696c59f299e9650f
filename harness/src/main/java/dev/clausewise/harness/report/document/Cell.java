package dev.clausewise.harness.report.document;

import dev.clausewise.harness.Numbers;

/**
 * A cell of a table.
 *
 * @param value the number behind the text, by which it sorts and which its CSV file gets; or NaN
 * @param csvText what its CSV file gets if there is no such number
 */
public record Cell(String text, double value, Mark mark, String csvText) {
  public static final Cell EMPTY = text("");

  public Cell(String text, double value) {
    this(text, value, Mark.NONE);
  }

  public Cell(String text, double value, Mark mark) {
    this(text, value, mark, text);
  }

  public static Cell text(String text) {
    return new Cell(text, Double.NaN);
  }

  public static Cell number(double value) {
    return new Cell(Numbers.brief(value), value);
  }

  /** Rounds a half up, as {@link #number} does. */
  public static Cell whole(double value) {
    return number(Math.floor(value + 0.5));
  }

  public static Cell time(double seconds) {
    return new Cell(Numbers.time(seconds), seconds);
  }

  public static Cell verdict(String text, Mark mark) {
    return new Cell(text, Double.NaN, mark);
  }

  public Cell inCsv(String other) {
    return new Cell(text, value, mark, other);
  }
}
