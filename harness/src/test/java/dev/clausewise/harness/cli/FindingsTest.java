package dev.clausewise.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clausewise.core.io.DimacsReader;
import dev.clausewise.harness.instances.Instance;
import dev.clausewise.harness.store.Machine;
import dev.clausewise.harness.store.Manifest;
import dev.clausewise.harness.study.Experiment;
import dev.clausewise.harness.study.Limits;
import dev.clausewise.harness.study.Shard;
import dev.clausewise.harness.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the terminal says of saved rows. */
class FindingsTest {
  private static final String HEADER =
      "instance,solver,order,status,clauses_added,nodes,last_nodes,seconds,last_seconds,certified,solves,satisfiable\n";

  @TempDir Path folder;

  @Test
  void changedStatusesComeBeforeAnyRatio() throws IOException {
    Path old =
        run(
            "old",
            "a,s,1,SAT,1,1,1,2,1,true",
            "b,s,1,UNSAT,1,1,1,9,1,true",
            "c,s,1,SAT,1,1,1,9,1,true",
            "d,s,1,SAT,1,1,1,1,1,true",
            "e,s,1,TIMEOUT,,,,,,false",
            "f,s,1,UNSAT,1,1,1,1,1,true");
    Path later =
        run(
            "new",
            "a,s,1,SAT,1,1,1,1,1,true",
            "b,s,1,TIMEOUT,,,,,,false",
            "c,s,1,WRONG,1,1,1,1,1,false",
            "d,s,1,UNSAT,1,1,1,1,1,true",
            "e,s,1,SAT,1,1,1,1,1,true",
            "f,s,1,UNSAT,1,1,1,1,1,false");
    assertThat(report(old, later, "--out", folder.resolve("both")))
        .startsWith("* new has 1 wrong answer")
        .containsSubsequence(
            "s on c (was SAT)",
            "contradicts",
            "1 time-out",
            "s on b (was UNSAT)",
            "1 uncertified trial",
            "s on e (was TIMEOUT)",
            "but only on 2 of 6 pairs",
            "Left out: 1 wrong, 1 timed out, 1 uncertified (s@new); 1 timed out (s@old).");
  }

  @Test
  void aSlowerSolverIsCalledSlowerAndFewOrdersGiveTheirRange() throws IOException {
    Path run =
        run(
            "r",
            "x,a,1,SAT,1,1,1,1,1,true",
            "x,b,1,SAT,1,1,1,1.6,1,true",
            "x,a,2,SAT,1,1,1,1,1,true",
            "x,b,2,SAT,1,1,1,2.1,1,true");
    assertThat(report(run))
        .contains("b was 1.8 times slower than a (2 pairs on 1 problem, which gave 1.6 to 2.1)")
        .doesNotContain("Median");
    assertThat(report(run, "--verbose")).contains("Median", "1.8× slower range 1.6 to 2.1");
  }

  @Test
  void theTerminalsColumnsLineUpOnThePoint() throws IOException {
    Path run = run("r", "x,a,1,SAT,1,1,1,0.000000008,0,true", "y,a,1,SAT,1,1,1,12.34,0,true");
    List<String> lines =
        Invocation.of("report", run, "--verbose", "--formats", "tex").out().lines().toList();
    assertThat(
            lines.stream()
                .filter(line -> line.startsWith("x "))
                .mapToInt(line -> line.indexOf("8 ns") + 1)
                .max())
        .isEqualTo(
            lines.stream()
                .filter(line -> line.startsWith("y "))
                .mapToInt(line -> line.indexOf(".3 s"))
                .max());
  }

  @Test
  void aTraceIsReportedByItsQueriesAndTwinsByTheirPaths() throws IOException {
    DimacsReader reader = new DimacsReader(false, warning -> {});
    List<Instance> instances = new ArrayList<>();
    for (String name : List.of("p1", "p1#2")) {
      Path file =
          Files.createDirectories(folder.resolve("twins/set" + name.length())).resolve("p1.icnf");
      Files.writeString(file, "p inccnf\n1 0\na 1 0\na -1 0\n");
      instances.add(Instance.ofFile(name, file, reader));
    }
    Path run = run("r", "p1,a,1,UNSAT,1,1,1,1,1,true,2,1", "p1#2,a,1,UNSAT,1,1,1,1,1,true,2,1");
    Experiment experiment = new Experiment(Experiment.ONLY, instances, List.of("a"), 1, false, 1);
    Study study = new Study(1, Limits.DEFAULT, List.of(), List.of(), false, List.of(experiment));
    Manifest.startingNow(study, Shard.WHOLE, List.of(Machine.current(1))).write(run);

    assertThat(report(run))
        .contains(
            "2 trials: 2 with every query answered.",
            "p1, a trace in its own order: 1 of 2 queries satisfiable",
            "p1 is twins/set2/p1.icnf and p1#2 is twins/set4/p1.icnf");
    assertThat(Files.readString(run.resolve("report.md")))
        .contains("| a | 1 of 2 queries satisfiable |", "its own, 1 time")
        .doesNotContain("random");
  }

  @Test
  void aTrialThatWentOnAfterAnUnsatisfiableAnswerIsNotCountedByItsLast() throws IOException {
    Path run =
        run(
            "r",
            "t,a,1,SAT,1,1,1,1,1,true,9,2",
            "t,b,1,TIMEOUT,,,,,,false",
            "x,a,1,UNSAT,1,1,1,1,1,true,9,8");
    assertThat(report(run)).contains("3 trials: 1 with every query answered, 1 UNSAT, 1 TIMEOUT.");
  }

  @Test
  void aProfileRisesWhereManyOrdersTie() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int order = 1; order <= 2000; order++) {
      int seconds = order < 1000 ? 1 + order : order < 2000 ? 2000 : 1_000_000;
      rows.add("x,a," + order + ",SAT,1,1,1,1,1,true");
      rows.add("x,b," + order + ",SAT,1,1,1," + seconds + ",1,true");
    }
    Path run = run("r", rows.toArray(String[]::new));
    report(run);
    assertThat(Files.readAllLines(run.resolve("charts/study-profile.csv")))
        .hasSizeLessThan(310)
        .contains("b,,2000,0.9995,,,", "b,,1000000,1,,,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cactus", "profile"})
  void aCurveThatIsShortForWantOfTrialsSaysSo(String kind) throws IOException {
    Path run =
        run(
            "r",
            "x,a,1,SAT,1,1,1,1,1,true",
            "x,b,1,SAT,1,1,1,1,1,true",
            "x,c,1,SAT,1,1,1,1,1,true",
            "y,c,1,SAT,1,1,1,1,1,true");
    Path chart = folder.resolve("chart.tex");
    Invocation.of("plot", run, "--kind", kind, "--out", chart).exits(0);
    assertThat(chart).content().contains("1 not run (a); 1 not run (b).");
  }

  @Test
  void aPapersFindingAndTable1SayWhatTheyLeftOut() throws IOException {
    Path run =
        hookersRun(
            "r",
            "hole6,dpl,1,UNSAT,1,1,1,2,1,true,,,hooker",
            "hole6,idpl,1,UNSAT,1,1,1,1,1,true,,,hooker",
            "hole6,dpl,2,UNSAT,1,1,1,2,1,true,,,hooker",
            "hole6,idpl,2,TIMEOUT,,,,,,false,,,hooker");

    String note = "Left out: 1 timed out (idpl).";
    assertThat(report(run)).containsSubsequence("* Hooker: ", note, "claims: ");
    assertThat(run.resolve("tables/hooker-table-1.tex")).content().contains("\\noindent " + note);
  }

  @Test
  void timesFromTheSurvivingOrdersDecideNoClaim() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int order = 1; order <= 5; order++) {
      rows.add("hole6,dpl," + order + ",UNSAT,1,6491,6491,9,1,true,,,hooker");
      rows.add("hole6,idpl," + order + ",UNSAT,1,1,1,1,1,true,,,hooker");
    }
    assertThat(hookersClaims("whole", rows))
        .contains("1 of the 1 row at hand", "6,491, but only one of the two was solved");
    rows.add("hole6,dpl,6,TIMEOUT,,,,,,false,,,hooker");
    assertThat(hookersClaims("cut", rows)).doesNotContain("at hand,");
  }

  @Test
  void aNewReportLeavesNoOutdatedTableOrChart() throws IOException {
    Path run =
        run("r", "a,s,1,SAT,1,1,1,2,1,true", "a,t,1,SAT,1,1,1,1,1,true", "a,t,2,ERROR,,,,,,false");
    Invocation.of("report", "--formats", "svg", run).exits(0);
    Path mine = Files.writeString(run.resolve("tables/mine.tex"), "kept");
    Path failures = run.resolve("tables/study-failures.tex");
    Path chart = run.resolve("charts/study-speed-up-seconds.svg");
    assertThat(failures).exists();
    assertThat(chart).content().contains("1 failed");
    assertThat(run.resolve("charts/study-speed-up-seconds.csv"))
        .content()
        .contains(",,,,,,", "1 failed");

    Files.writeString(
        run.resolve("runs.csv"), HEADER + "a,s,1,SAT,1,1,1,2,1,true\na,t,1,SAT,1,1,1,1,1,true\n");
    report(run);
    assertThat(failures).doesNotExist();
    assertThat(chart).content().doesNotContain("1 failed");
    assertThat(mine).hasContent("kept");
  }

  @Test
  void aProbeNeitherTakesTheNameOfTheErrataNorIsMissedUnsaid() throws IOException {
    Path run = run("r", "hole6,dpl,1,UNSAT,1,1,1,2,1,true");
    Study study = new Study(1, Limits.DEFAULT, List.of(), List.of("scutella"), false, List.of());
    Manifest.startingNow(study, Shard.WHOLE, List.of(Machine.current(1))).write(run);
    Files.writeString(
        run.resolve("measurements.csv"),
        "paper,probe,title,subject,quantity,value\nscutella,scutella-errata,Errata,TRAVERSE,as printed,1\n");
    assertThat(report(run)).containsPattern("The run lacks \\d+ probes of its papers");
    assertThat(run.resolve("tables/scutella-errata.csv")).content().contains("Verdict");
    assertThat(run.resolve("tables/scutella-counterexamples.csv")).content().contains("TRAVERSE");
  }

  @Test
  void aRunWithoutFilesDoesNotLackTheProbeOfFiles() throws IOException {
    Path run = run("r", "hole6,dpl,1,UNSAT,1,1,1,2,1,true");
    Study study = new Study(1, Limits.DEFAULT, List.of(), List.of("hooker"), false, List.of());
    Manifest.startingNow(study, Shard.WHOLE, List.of(Machine.current(1))).write(run);
    assertThat(report(run)).contains("The run lacks 1 probe of");
  }

  private String hookersClaims(String name, List<String> rows) throws IOException {
    Path run = hookersRun(name, rows.toArray(String[]::new));
    report(run);
    return Files.readString(run.resolve("tables/hooker-claims.csv"));
  }

  private Path hookersRun(String name, String... rows) throws IOException {
    Path run = run(name, rows);
    Path file = run.resolve("runs.csv");
    Files.writeString(file, Files.readString(file).replaceFirst("\n", ",experiment\n"));
    Files.copy(Path.of("../results/reference/manifest.json"), run.resolve("manifest.json"));
    return run;
  }

  private Path run(String name, String... rows) throws IOException {
    Path run = Files.createDirectory(folder.resolve(name));
    Files.writeString(run.resolve("runs.csv"), HEADER + String.join("\n", rows) + "\n");
    return run;
  }

  /** Returns what is printed, on one line. */
  private static String report(Object... words) {
    Object[] command =
        Stream.concat(Stream.of("report", "--formats", "tex"), Arrays.stream(words)).toArray();
    return Invocation.of(command).exits(0).out().replaceAll("\\s+", " ");
  }
}
