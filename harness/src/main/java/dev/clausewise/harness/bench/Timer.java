package dev.clausewise.harness.bench;

import dev.clausewise.harness.Numbers;
import dev.clausewise.harness.UserError;
import dev.clausewise.harness.run.Jvm;
import dev.clausewise.harness.study.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs JMH benchmarks, each in forks of its own with the flags of a worker, and keeps the timings.
 */
final class Timer {
  static final double LONGEST_SECONDS = 120;

  /** A peer that stays this many times slower than the best so far, once warm, is not the best. */
  private static final double HOPELESS = 2;

  /**
   * A peer whose cold first operation takes this long, and twice the best so far, is not the best.
   */
  private static final double COLD_START_SECONDS = 1.5;

  /** An operation this long warms the JVM by itself, and needs fewer iterations. */
  private static final double LONG_OPERATION_SECONDS = 0.3;

  private final BenchOptions options;
  private final Consumer<String> progress;
  private final List<Timing> timings = new ArrayList<>();

  /** The fastest of several solvers. */
  record Winner(String solver, Timing timing) {}

  Timer(BenchOptions options, Consumer<String> progress) {
    this.options = options;
    this.progress = progress;
  }

  List<Timing> timings() {
    return timings;
  }

  Timing time(Workload workload, String solver) {
    return time(workload, solver, TrialBenchmark.THIS_BUILD, Double.NaN);
  }

  /** Times the solver of the earlier release, which the options must name. */
  Timing timeRelease(Workload workload, String solver) {
    String jar = options.release().orElseThrow().toAbsolutePath().toString();
    return time(workload, solver, jar, Double.NaN);
  }

  /** Finds the fastest solver. List the likely winners first: hopeless ones are cut off. */
  Winner best(Workload workload, List<String> solvers) {
    return best(workload, solvers, new HashMap<>());
  }

  /**
   * Does the same, but skips a solver that is known to take longer than the best so far.
   *
   * @param least per solver, seconds that it takes at least; updated with what is found
   */
  Winner best(Workload workload, List<String> solvers, Map<String, Double> least) {
    String winner = solvers.get(0);
    Timing best = time(workload, winner);
    least.put(solvers.get(0), Double.isNaN(best.seconds()) ? LONGEST_SECONDS : best.seconds());
    for (String solver : solvers.subList(1, solvers.size())) {
      double toBeat = best.seconds();
      if (least.getOrDefault(solver, 0.0) > toBeat) {
        continue;
      }
      Timing next = time(workload, solver, TrialBenchmark.THIS_BUILD, toBeat);
      double bound = Double.isNaN(toBeat) ? LONGEST_SECONDS : 2 * toBeat;
      least.put(solver, Double.isNaN(next.seconds()) ? bound : next.seconds());
      if (Double.isNaN(toBeat) || next.seconds() < toBeat) {
        winner = solver;
        best = next;
      }
    }
    return new Winner(winner, best);
  }

  /** Returns a solver's speed-up over the winner of a race, against a target if that is not NaN. */
  Figure speedUp(Workload workload, String solver, Winner peer, double least)
      throws IOException, InterruptedException {
    Duel duel =
        new Duel(
            () -> time(workload, peer.solver()).seconds(), () -> time(workload, solver).seconds());
    String quantity = "speed-up over " + peer.timing().contender();
    return duel.decide(
        options,
        ratio -> Figure.atLeast(least, workload.name(), quantity, ratio),
        peer.timing().seconds(),
        duel.denominator().seconds());
  }

  Timing run(
      Class<?> benchmark,
      String method,
      String subject,
      String contender,
      Map<String, Object> parameters,
      boolean brief) {
    TimeValue iteration = TimeValue.milliseconds(options.quick() ? 150 : 300);
    ChainedOptionsBuilder jmh =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(options.forks())
            .warmupIterations(brief ? 1 : options.quick() ? 2 : 4)
            .warmupTime(iteration)
            .measurementIterations(brief || options.quick() ? 3 : 5)
            .measurementTime(iteration)
            .addProfiler(GCProfiler.class)
            .jvmArgs(Jvm.flags(Limits.DEFAULT.memoryMegabytes()).toArray(String[]::new))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach((name, value) -> jmh.param(name, value.toString()));
    Timing timing = measured(jmh, subject, contender);
    timings.add(timing);
    progress.accept(
        "  "
            + subject
            + ", "
            + contender
            + ": "
            + (Double.isNaN(timing.seconds())
                ? "cut off"
                : Numbers.brief(1000 * timing.seconds()) + " ms"));
    return timing;
  }

  /** Times a solver that matters only if it beats a rival's seconds; NaN if it has no rival. */
  private Timing time(Workload workload, String solver, String release, double toBeat) {
    double cutOff = Double.isNaN(toBeat) ? LONGEST_SECONDS : COLD_START_SECONDS + 2 * toBeat;
    String contender =
        solver.replaceFirst("^ipasir:.*[/\\\\]", "ipasir:")
            + (release.equals(TrialBenchmark.THIS_BUILD) ? "" : " of the release")
            + (workload.once() ? " once" : "")
            + (workload.reads() ? " reading" : "");
    return run(
        TrialBenchmark.class,
        "play",
        workload.name(),
        contender,
        Map.ofEntries(
            Map.entry("solver", solver),
            Map.entry("release", release),
            Map.entry("input", workload.input()),
            Map.entry("orders", workload.orders()),
            Map.entry("once", workload.once()),
            Map.entry("form", workload.form()),
            Map.entry("reads", workload.reads()),
            Map.entry("cutOff", cutOff),
            Map.entry("hopeless", Double.isNaN(toBeat) ? LONGEST_SECONDS : HOPELESS * toBeat)),
        toBeat > LONG_OPERATION_SECONDS);
  }

  private static Timing measured(ChainedOptionsBuilder jmh, String subject, String contender) {
    try {
      RunResult result = new Runner(jmh.build()).runSingle();
      Result<?> time = result.getPrimaryResult();
      Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      return new Timing(
          subject,
          contender,
          time.getStatistics().getPercentile(50),
          time.getScoreError(),
          allocated == null ? Double.NaN : allocated.getScore());
    } catch (RunnerException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwable reason = cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
      String message = String.valueOf(reason.getMessage());
      if (message.startsWith(TrialBenchmark.TIMED_ONCE)) {
        double seconds = Double.parseDouble(message.substring(TrialBenchmark.TIMED_ONCE.length()));
        return new Timing(subject, contender, seconds, Double.NaN, Double.NaN);
      }
      if (!message.equals(TrialBenchmark.TOO_SLOW)) {
        throw new UserError(
            "the benchmark of "
                + contender
                + " on "
                + subject
                + " failed: "
                + UserError.describe(reason));
      }
      return new Timing(subject, contender, Double.NaN, Double.NaN, Double.NaN);
    }
  }
}
