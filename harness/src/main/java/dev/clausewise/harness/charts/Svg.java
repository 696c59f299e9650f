package dev.clausewise.harness.charts;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Scenes as SVG whose labels can be searched and edited. */
final class Svg {
  private final XMLStreamWriter xml;

  private Svg(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static String of(Scene scene) {
    StringWriter text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(scene);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private void write(Scene scene) throws XMLStreamException {
    String width = number(scene.width());
    String height = number(scene.height());
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    set("width", width + "pt", "height", height + "pt", "viewBox", "0 0 " + width + " " + height);
    set("font-family", "'Liberation Sans', Arial, Helvetica, sans-serif");
    set("stroke-linejoin", "round");
    open("desc");
    close(scene.description());
    empty("rect", "width", width, "height", height, "fill", "#fff");
    if (!scene.content().isEmpty()) {
      open("clipPath", "id", "area");
      empty("path", "d", path(scene.area()));
      close("");
      open("g", "clip-path", "url(#area)");
      for (Scene.Patch patch : scene.content()) {
        write(patch);
      }
      close("");
    }
    for (Scene.Patch patch : scene.frame()) {
      write(patch);
    }
    for (Scene.Text text : scene.texts()) {
      write(text);
    }
    close("\n");
    xml.close();
  }

  private void write(Scene.Patch patch) throws XMLStreamException {
    if (patch.shape() instanceof Ellipse2D disc) {
      empty("circle", "cx", number(disc.getCenterX()), "cy", number(disc.getCenterY()));
      set("r", number(disc.getWidth() / 2));
    } else {
      empty("path", "d", path(patch.shape()));
    }
    if (patch.isFilled()) {
      set("fill", colour(patch.rgb()));
    } else {
      set("fill", "none", "stroke", colour(patch.rgb()), "stroke-width", number(patch.width()));
    }
    if (!patch.dashes().isEmpty()) {
      set(
          "stroke-dasharray",
          patch.dashes().stream()
              .map(d -> number(d * patch.width()))
              .collect(Collectors.joining(" ")));
    }
  }

  /** The stated length keeps the layout for a reader who has none of the three fonts. */
  private void write(Scene.Text text) throws XMLStreamException {
    String x = number(text.x());
    String y = number(text.y());
    open("text", "x", x, "y", y, "font-size", number(text.size()), "fill", colour(text.rgb()));
    set("text-anchor", text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle");
    if (text.text().codePoints().allMatch(Typeface::has)) {
      set("textLength", number(text.width()), "lengthAdjust", "spacingAndGlyphs");
    }
    if (text.upright()) {
      set("transform", "rotate(-90 " + x + " " + y + ")");
    }
    close(text.text());
  }

  private void open(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    set(attributes);
  }

  private void close(String text) throws XMLStreamException {
    xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\n]]", " "));
    xml.writeEndElement();
  }

  private void empty(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(element);
    set(attributes);
  }

  private void set(String... namesAndValues) throws XMLStreamException {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i], namesAndValues[i + 1]);
    }
  }

  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator i = shape.getPathIterator(null, 0.01); !i.isDone(); i.next()) {
      int kind = i.currentSegment(at);
      if (kind == PathIterator.SEG_CLOSE) {
        path.append('Z');
      } else {
        path.append(kind == PathIterator.SEG_MOVETO ? 'M' : 'L');
        path.append(number(at[0])).append(' ').append(number(at[1]));
      }
    }
    return path.toString();
  }

  private static String colour(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }
}
