package dev.clausewise.harness.charts;

import static dev.clausewise.harness.charts.Layout.EDGE;
import static dev.clausewise.harness.charts.Layout.LINE;
import static dev.clausewise.harness.charts.Layout.NOTE_SIZE;
import static dev.clausewise.harness.charts.Layout.TICK_GAP;

import dev.clausewise.harness.charts.Scene.Patch;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Turns a laid-out plot into shapes and text. */
final class Drawing {
  static final int GRID = 0xE4E4E4;
  static final int BAND = 0xF3F3F3;
  static final int FRAME = 0x555555;
  static final int NOTE = 0x444444;

  /** From the middle of a line of text down to its baseline, in font sizes. */
  private static final double TO_BASELINE = 0.35;

  private final Layout layout;
  private final Rectangle2D area;
  private final double em;
  private final List<Patch> content = new ArrayList<>();
  private final List<Patch> frame = new ArrayList<>();
  private final List<Scene.Text> texts = new ArrayList<>();

  private Drawing(Layout layout) {
    this.layout = layout;
    area = layout.area;
    em = layout.em;
  }

  static Scene of(Layout layout) {
    Drawing drawing = new Drawing(layout);
    drawing.titles();
    drawing.legend();
    drawing.verticalAxis();
    drawing.horizontalAxis();
    layout.plot.series().forEach(drawing::series);
    return new Scene(
        layout.plot.caption(),
        layout.style.width(),
        layout.height,
        layout.area,
        drawing.content,
        drawing.frame,
        drawing.texts);
  }

  private void titles() {
    double size = Layout.TITLE_SIZE * em;
    double left = layout.leftOf(widest(layout.title, size));
    lines(layout.title, left, EDGE * em, size, 0, 0);
    double top = area.getMaxY() + Layout.BELOW_AREA * em;
    double centre = inside(area.getCenterX(), widest(layout.xTitle, em));
    top = lines(layout.xTitle, centre, top, em, 0.5, 0);
    lines(layout.notes, EDGE * em, top + 0.4 * em, NOTE_SIZE * em, 0, NOTE);
    for (int i = 0; i < layout.yTitle.size(); i++) {
      double x = (EDGE + (i + 0.5) * LINE + TO_BASELINE) * em;
      texts.add(new Scene.Text(layout.yTitle.get(i), x, area.getCenterY(), em, 0.5, 0, true));
    }
  }

  private void legend() {
    Legend legend = layout.legend;
    for (int i = 0; i < legend.series().size(); i++) {
      Plot.Series series = legend.series().get(i);
      double x = layout.leftOf(legend.width()) + legend.left(i);
      double y = layout.legendTop + legend.middle(i);
      if (series.form().hasLine()) {
        frame.add(line(series, new Line2D.Double(x, y, x + Legend.SAMPLE * em, y)));
      }
      if (series.form().hasMarkers()) {
        double along = (series.form().hasLine() ? 0.5 : 0.75) * Legend.SAMPLE * em;
        frame.add(marker(series.look(), Plot.Form.POINTS, x + along, y));
      }
      text(legend.nameOf(series), x + Legend.INDENT * em, y, em, 0, 0);
    }
  }

  private void verticalAxis() {
    for (Ruler.Tick tick : layout.yTicks) {
      double y = y(tick.value());
      if (!layout.hasRows()) {
        content.add(rule(area.getX(), y, area.getMaxX(), y, GRID));
        frame.add(rule(area.getX() - 0.25 * em, y, area.getX(), y, FRAME));
      } else if (tick.value() % 2 == 1) {
        double tall = area.getHeight() / layout.yTicks.size();
        Shape band = new Rectangle2D.Double(area.getX(), y - tall / 2, area.getWidth(), tall);
        content.add(Patch.line(band, BAND, 0));
      }
      List<Ruler.Tick> lines = layout.linesOf(tick);
      for (int i = 0; i < lines.size(); i++) {
        double left = area.getX() - TICK_GAP * em - layout.widthOf(lines.get(i));
        label(lines.get(i), left, y + offset(i, lines.size()), 1);
      }
    }
    frame.add(Patch.line(area, FRAME, 0.055 * em));
  }

  private void horizontalAxis() {
    for (Ruler.Tick tick : layout.xTicks) {
      double x = x(tick.value());
      content.add(rule(x, area.getY(), x, area.getMaxY(), GRID));
      frame.add(rule(x, area.getMaxY(), x, area.getMaxY() + 0.25 * em, FRAME));
      double width = layout.widthOf(tick);
      label(tick, inside(x, width) - width / 2, area.getMaxY() + 1.1 * em, 0.5);
    }
  }

  private void series(Plot.Series series) {
    int colour = series.look().colour(layout.style);
    if (series.form().hasLine()) {
      content.add(line(series, path(series)));
    }
    for (Plot.Point point : series.points()) {
      double y = y(point.y());
      if (!Double.isNaN(point.low() + point.high())) {
        Shape interval = new Line2D.Double(x(point.low()), y, x(point.high()), y);
        content.add(Patch.line(interval, colour, layout.lineWidth()));
      }
      List<String> note = layout.noteOf(point);
      for (int i = 0; i < note.size(); i++) {
        double middle = y + offset(i, note.size()) * NOTE_SIZE;
        text(note.get(i), area.getMaxX() + TICK_GAP * em, middle, NOTE_SIZE * em, 0, colour);
      }
    }
    for (Plot.Point point : series.marked()) {
      content.add(marker(series.look(), series.form(), x(point.x()), y(point.y())));
    }
  }

  private Shape path(Plot.Series series) {
    Path2D path = new Path2D.Double();
    List<Plot.Point> points = series.placed();
    for (int i = 0; i < points.size(); i++) {
      double x = x(points.get(i).x());
      if (i == 0 || (series.form() == Plot.Form.LINKS && i % 2 == 0)) {
        path.moveTo(x, y(points.get(i).y()));
        continue;
      }
      if (series.form() == Plot.Form.STEPS) {
        path.lineTo(x, y(points.get(i - 1).y()));
      }
      path.lineTo(x, y(points.get(i).y()));
    }
    return path;
  }

  private Patch line(Plot.Series series, Shape shape) {
    double width = layout.lineWidth() * (series.form() == Plot.Form.LINKS ? 0.6 : 1);
    return new Patch(shape, series.look().colour(layout.style), width, series.look().dashes());
  }

  private Patch marker(Look look, Plot.Form form, double x, double y) {
    double radius = layout.markerRadius(form);
    return Patch.line(
        look.symbol().outline(x, y, radius),
        look.colour(layout.style),
        look.symbol().isFilled() ? 0 : 0.37 * radius);
  }

  private Patch rule(double fromX, double fromY, double toX, double toY, int rgb) {
    return Patch.line(new Line2D.Double(fromX, fromY, toX, toY), rgb, 0.055 * em);
  }

  private void label(Ruler.Tick tick, double left, double y, double anchor) {
    double width = Typeface.width(tick.label(), em);
    text(tick.label(), left + anchor * width, y, em, anchor, 0);
    text(tick.exponent(), left + width, y - 0.32 * em, Layout.EXPONENT_SIZE * em, 0, 0);
  }

  /** Sets lines downward from {@code top}, and returns where they end. */
  private double lines(
      List<String> lines, double x, double top, double size, double anchor, int rgb) {
    for (int i = 0; i < lines.size(); i++) {
      text(lines.get(i), x, top + (i + 0.5) * LINE * size, size, anchor, rgb);
    }
    return top + lines.size() * LINE * size;
  }

  private void text(String text, double x, double middle, double size, double anchor, int rgb) {
    if (!text.isEmpty()) {
      texts.add(new Scene.Text(text, x, middle + TO_BASELINE * size, size, anchor, rgb, false));
    }
  }

  /** Returns how far one of several close-set lines lies below their middle. */
  private double offset(int line, int lines) {
    return (line + 0.5 - lines / 2.0) * Layout.TIGHT_LINE * em;
  }

  /** Moves a centre so that text of this width stays inside the chart. */
  private double inside(double centre, double width) {
    return Math.max(width / 2 + 1, Math.min(centre, layout.style.width() - width / 2 - 1));
  }

  private static double widest(List<String> lines, double size) {
    return lines.stream().mapToDouble(line -> Typeface.width(line, size)).max().orElse(0);
  }

  private double x(double value) {
    return area.getX() + layout.x.share(value) * area.getWidth();
  }

  private double y(double value) {
    return area.getMaxY() - layout.y.share(value) * area.getHeight();
  }
}
