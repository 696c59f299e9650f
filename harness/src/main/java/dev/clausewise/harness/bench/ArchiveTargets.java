package dev.clausewise.harness.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clausewise.core.io.DimacsReader;
import dev.clausewise.core.io.DimacsWriter;
import dev.clausewise.harness.Numbers;
import dev.clausewise.harness.instances.Compression;
import dev.clausewise.harness.instances.Generated;
import dev.clausewise.harness.instances.Inputs;
import dev.clausewise.harness.instances.Instance;
import dev.clausewise.harness.solvers.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * An archive against the same files in a folder. The files are like SATLIB's smallest, four folders
 * deep, and are packed against the order of their names, which is the worst for a reader that can
 * only go forward.
 */
record ArchiveTargets(BenchOptions options, Catalog catalog, Path scratch) {
  private static final int FILES = 1000;

  /** Ten times the files may cost ten times as much, with the same fifth to spare. */
  private static final double MOST_GROWTH = 12;

  List<Target> all() {
    return List.of(
        new Target(
            "archive-run",
            "A whole run, with one solve per file, on a tar.gz and on the same files in a folder.",
            timer -> measure(this::run, 1.2, options.quick() ? 1 : 3)),
        new Target(
            "archive-reading",
            "Only the reading of that run: each file once to list it, and once as a worker would.",
            timer -> measure(this::read, Double.NaN, 7)));
  }

  private interface Work {
    void on(Path input) throws IOException, InterruptedException;
  }

  /** Takes the three inputs in turn, and the median of the rounds for each. */
  private List<Figure> measure(Work work, double mostOverFolder, int rounds)
      throws IOException, InterruptedException {
    int files = options.size(FILES);
    Path folder = Files.createTempDirectory(scratch, "files");
    List<Path> inputs = List.of(folder, pack(files, folder), pack(10 * files, null));
    double[][] seconds = new double[inputs.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < inputs.size(); i++) {
        long start = System.nanoTime();
        work.on(inputs.get(i));
        seconds[i][round] = (System.nanoTime() - start) / 1e9;
      }
    }
    double[] median =
        Arrays.stream(seconds)
            .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[rounds / 2])
            .toArray();
    String few = Numbers.count(files, "file");
    return List.of(
        Figure.of(few, "seconds for the folder", median[0]),
        Figure.atMost(
            mostOverFolder, few, "time for the archive over the folder's", median[1] / median[0]),
        Figure.atMost(
            MOST_GROWTH,
            Numbers.count(10L * files, "file"),
            "time for the archive over that of a tenth",
            median[2] / median[1]));
  }

  /** Writes an archive, and the same files into a folder if one is given. */
  private Path pack(int files, @Nullable Path folder) throws IOException {
    Path archive = Files.createTempFile(scratch, "files", ".tar.gz");
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(Compression.create(archive))) {
      for (int seed = files; seed > 0; seed--) {
        StringBuilder text = new StringBuilder();
        DimacsWriter.write(
            Generated.problem("random-ksat:variables=20,ratio=4.55,seed=" + seed, catalog), text);
        byte[] bytes = text.toString().getBytes(UTF_8);
        String name = "a/b/c/d/f" + (100_000 + seed) + ".cnf";
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(bytes.length);
        tar.putArchiveEntry(entry);
        tar.write(bytes);
        tar.closeArchiveEntry();
        if (folder != null) {
          Files.createDirectories(folder.resolve(name).resolveSibling(""));
          Files.write(folder.resolve(name), bytes);
        }
      }
    }
    return archive;
  }

  private void read(Path input) throws IOException {
    for (Instance instance :
        new Inputs(catalog, new DimacsReader()).add(input.toString(), Path.of("")).toList()) {
      instance.loadRenumbered(catalog);
    }
  }

  private void run(Path input) throws IOException, InterruptedException {
    Program.seconds(
        "run",
        input.toString(),
        "--solvers=icdcl",
        "--keep-order",
        "--clauses-per-increment=1000",
        "--out=" + Files.createTempDirectory(scratch, "run"));
  }
}
