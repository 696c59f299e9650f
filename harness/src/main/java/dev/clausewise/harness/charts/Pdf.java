package dev.clausewise.harness.charts;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Scenes as one-page PDF, with real text in an embedded font, as publishers ask. */
final class Pdf {
  private static final int ROUND_JOIN = 1;

  private final PDPageContentStream out;
  private final PDFont font;

  private Pdf(PDPageContentStream out, PDFont font) {
    this.out = out;
    this.font = font;
  }

  static byte[] of(Scene scene) throws IOException {
    try (PDDocument document = new PDDocument();
        TrueTypeFont face = Typeface.load()) {
      PDPage page = new PDPage(new PDRectangle((float) scene.width(), (float) scene.height()));
      document.addPage(page);
      document.setDocumentId(0L); // By default it comes from the clock.
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        new Pdf(out, PDType0Font.load(document, face, true)).write(scene);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would make it PDF 1.6, of which pdflatex warns.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void write(Scene scene) throws IOException {
    out.transform(new Matrix(1, 0, 0, -1, 0, (float) scene.height()));
    out.setLineJoinStyle(ROUND_JOIN);
    out.saveGraphicsState();
    trace(scene.area());
    out.clip();
    write(scene.content());
    out.restoreGraphicsState();
    write(scene.frame());
    for (Scene.Text text : scene.texts()) {
      write(text);
    }
  }

  private void write(List<Scene.Patch> patches) throws IOException {
    for (Scene.Patch patch : patches) {
      if (patch.isFilled()) {
        out.setNonStrokingColor(new Color(patch.rgb()));
        trace(patch.shape());
        out.fill();
      } else {
        out.setStrokingColor(new Color(patch.rgb()));
        out.setLineWidth((float) patch.width());
        out.setLineDashPattern(patch.dashLengths(), 0);
        trace(patch.shape());
        out.stroke();
      }
    }
  }

  /** Sets each stretch that the font has as text, and draws the characters between. */
  private void write(Scene.Text text) throws IOException {
    out.setNonStrokingColor(new Color(text.rgb()));
    AffineTransform place = text.placement();
    int[] all = text.text().codePoints().toArray();
    int start = 0;
    while (start < all.length) {
      boolean isOwn = Typeface.has(all[start]);
      int end = start;
      while (end < all.length && Typeface.has(all[end]) == isOwn) {
        end++;
      }
      String stretch = new String(all, start, end - start);
      if (isOwn) {
        AffineTransform upward = new AffineTransform(place);
        upward.scale(1, -1);
        out.beginText();
        out.setFont(font, (float) text.size());
        out.setTextMatrix(new Matrix(upward));
        out.showText(stretch);
        out.endText();
      } else {
        trace(place.createTransformedShape(Typeface.outline(stretch, text.size())));
        out.fill();
      }
      place.translate(Typeface.width(stretch, text.size()), 0);
      start = end;
    }
  }

  private void trace(Shape shape) throws IOException {
    float[] at = new float[6];
    for (PathIterator i = shape.getPathIterator(null, 0.02); !i.isDone(); i.next()) {
      switch (i.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_CLOSE -> out.closePath();
        default -> out.lineTo(at[0], at[1]);
      }
    }
  }
}
