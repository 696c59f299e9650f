package dev.clausewise.harness.charts;

import dev.clausewise.harness.UserError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Scenes as PNG, marked with their resolution so that documents place them at their true size. */
final class Png {
  private static final double MOST_PIXELS = 1e8;

  private Png() {}

  static byte[] of(Scene scene, int dpi) throws IOException {
    double zoom = dpi / 72.0;
    int width = (int) Math.round(zoom * scene.width());
    int height = (int) Math.round(zoom * scene.height());
    if ((double) width * height > MOST_PIXELS) {
      throw UserError.usage(
          "a PNG of " + width + " by " + height + " pixels is too large; lower the size or --dpi");
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale(zoom, zoom);
    g.setClip(scene.area());
    scene.content().forEach(patch -> paint(patch, g));
    g.setClip(null);
    scene.frame().forEach(patch -> paint(patch, g));
    for (Scene.Text text : scene.texts()) {
      g.setColor(new Color(text.rgb()));
      g.fill(text.placement().createTransformedShape(Typeface.outline(text.text(), text.size())));
    }
    g.dispose();
    return encode(image, dpi);
  }

  private static void paint(Scene.Patch patch, Graphics2D g) {
    g.setColor(new Color(patch.rgb()));
    if (patch.isFilled()) {
      g.fill(patch.shape());
      return;
    }
    float[] dashes = patch.dashes().isEmpty() ? null : patch.dashLengths();
    g.setStroke(
        new BasicStroke(
            (float) patch.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    g.draw(patch.shape());
  }

  private static byte[] encode(BufferedImage image, int dpi) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode density = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(dpi / 0.0254));
    density.setAttribute("pixelsPerUnitXAxis", perMetre);
    density.setAttribute("pixelsPerUnitYAxis", perMetre);
    density.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(density);
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
