package dev.clausewise.harness.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clausewise.harness.UserError;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
  /** Writes a file's text. */
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, Content content) throws IOException {
    replace(
        file,
        bytes -> {
          Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(out);
          out.flush();
        });
  }

  public static void write(Path file, byte[] content) throws IOException {
    replace(file, out -> out.write(content));
  }

  private static void replace(Path file, Bytes content) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file; // A symbolic link stays one.
    Path draft = target.resolveSibling("." + target.getFileName() + ".draft");
    try {
      try (FileChannel channel =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + UserError.describe(e), e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
