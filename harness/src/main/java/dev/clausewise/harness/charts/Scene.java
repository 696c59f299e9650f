package dev.clausewise.harness.charts;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A finished picture on white, in points from its top left corner.
 *
 * @param description what it shows, for readers who cannot see it
 * @param content what is cut off at the edge of the {@code area}
 * @param frame what is drawn over that
 */
public record Scene(
    String description,
    double width,
    double height,
    Rectangle2D area,
    List<Patch> content,
    List<Patch> frame,
    List<Text> texts) {

  /** A shape's outline in a line of this width, or its inside if the width is zero. */
  public record Patch(Shape shape, int rgb, double width, List<Double> dashes) {
    public static Patch line(Shape shape, int rgb, double width) {
      return new Patch(shape, rgb, width, List.of());
    }

    boolean isFilled() {
      return width == 0;
    }

    float[] dashLengths() {
      float[] lengths = new float[dashes.size()];
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = (float) (dashes.get(i) * width);
      }
      return lengths;
    }
  }

  /**
   * A line of text on the baseline through (x, y).
   *
   * @param anchor the share of its width that lies before that point: 0, 0.5 or 1
   * @param upright whether it reads from bottom to top
   */
  public record Text(
      String text, double x, double y, double size, double anchor, int rgb, boolean upright) {
    double width() {
      return Typeface.width(text, size);
    }

    /** Takes the origin to where the text starts. */
    AffineTransform placement() {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.quadrantRotate(upright ? -1 : 0);
      placement.translate(-anchor * width(), 0);
      return placement;
    }
  }
}
