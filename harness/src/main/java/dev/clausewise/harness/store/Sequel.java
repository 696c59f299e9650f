package dev.clausewise.harness.store;

import dev.clausewise.harness.UserError;
import dev.clausewise.harness.study.Plan;
import dev.clausewise.harness.trial.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a start of a run takes over from its folder, which may be nothing. All is checked before
 * anything is written, so a folder that is refused stays as it was, but for a torn last line.
 *
 * @param kept the saved trials that stand
 * @param replaced those that have been, or are to be, run again
 */
record Sequel(
    Path folder, Manifest saved, Manifest wanted, List<Trial> kept, List<Trial> replaced) {
  static Sequel of(FolderLock lock, Manifest wanted, Predicate<Trial> retry) throws IOException {
    Path folder = lock.folder();
    if (!Files.exists(folder.resolve(Manifest.FILE))) {
      lock.requireUnused();
      return new Sequel(folder, wanted, wanted, List.of(), List.of());
    }
    Manifest saved = Manifest.read(folder.resolve(Manifest.FILE));
    Optional<String> difference =
        saved
            .study()
            .conflictWith(wanted.study())
            .or(() -> Optional.of("shard").filter(word -> !saved.shard().equals(wanted.shard())));
    if (difference.isPresent()) {
      throw new UserError(
          folder
              + ": holds a run with other settings ("
              + difference.get()
              + "); choose another folder");
    }
    List<Trial> kept = new ArrayList<>();
    List<Trial> replaced = new ArrayList<>(RunsCsv.readReplaced(folder));
    Plan before = new Plan(saved.study(), saved.shard());
    Plan after = new Plan(wanted.study(), wanted.shard());
    BitSet seen = new BitSet();
    RunsCsv.readOwn(
        folder,
        (trial, row) -> {
          int number = trial.key().numberIn(before);
          if (number < 0 || seen.get(number)) {
            throw row.error(trial.key() + " is there twice, or is no part of this study");
          } else if (trial.key().numberIn(after) < 0) {
            throw new UserError(
                folder
                    + ": the larger study deals its orders to other shards; merge the shards, and extend the merged folder");
          }
          seen.set(number);
          (retry.test(trial) ? replaced : kept).add(trial);
        });
    return new Sequel(folder, saved, wanted, kept, replaced.stream().distinct().toList());
  }

  /** Returns the number of this start. Rows in format 1 have none, and count as the first. */
  int occasion() {
    return 1
        + Stream.concat(kept.stream(), replaced.stream())
            .mapToInt(trial -> Math.max(1, trial.conditions().occasion()))
            .max()
            .orElse(0);
  }

  /** Writes the manifest and the rows in today's format. A machine that has no work is left out. */
  void write(boolean hasWork) throws IOException {
    List<Machine> machines = new ArrayList<>(saved.machines());
    machines.addAll(hasWork ? wanted.machines() : List.of());
    saved.with(machines, wanted.study()).write(folder);
    if (!replaced.isEmpty()) {
      RunsCsv.writeReplaced(folder, replaced.stream());
    }
    RunsCsv.write(folder, kept.stream());
  }
}
