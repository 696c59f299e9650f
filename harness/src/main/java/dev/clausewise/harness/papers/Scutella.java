package dev.clausewise.harness.papers;

import static dev.clausewise.harness.Numbers.brief;
import static dev.clausewise.topdown.internal.experiments.TopDownMeasures.FORMULAS;
import static dev.clausewise.topdown.internal.experiments.TopDownMeasures.wrongAnswers;

import dev.clausewise.core.spi.SolverProvider;
import dev.clausewise.topdown.OnlineTopDownProvider;
import dev.clausewise.topdown.TopDown1984Provider;
import dev.clausewise.topdown.TopDownProvider;
import dev.clausewise.topdown.internal.experiments.ScutellaErrata;
import dev.clausewise.topdown.internal.experiments.TopDownMeasures;
import java.util.List;
import java.util.Optional;

/** The error of the 1984 top-down algorithm, and the cost of the repaired one. */
final class Scutella extends OneExperimentPaper {

  private static final SolverProvider ORIGINAL = new TopDown1984Provider();
  private static final SolverProvider REPAIRED = new TopDownProvider();
  private static final SolverProvider ONLINE = new OnlineTopDownProvider();

  private static final SweepExperiment SWEEPS =
      new SweepExperiment(
          "scutella",
          "Top-down Horn, on line and from scratch",
          List.of(REPAIRED.id(), ONLINE.id()),
          List.of(
              SweepFamily.doubling(
                  "Random Horn formulas whose goals need half the clauses",
                  "goal-random:needed=0.5,forced=0.5",
                  "clauses",
                  500),
              SweepFamily.doubling(
                  "A chain of implications below one goal", "goal-chain", "clauses", 250)));

  Scutella() {
    super(SWEEPS);
  }

  @Override
  public String id() {
    return "scutella";
  }

  @Override
  public String authors() {
    return "Scutellà";
  }

  @Override
  public String title() {
    return "A Note on Dowling and Gallier's Top-Down Algorithm for Propositional Horn Satisfiability";
  }

  @Override
  public String question() {
    return "Is Dowling and Gallier's top-down Horn algorithm correct, and can it be repaired in linear time?";
  }

  @Override
  Optional<String> headline(Evidence evidence) {
    if (!evidence.has(FORMULAS, wrongAnswers(ORIGINAL), wrongAnswers(REPAIRED))) {
      return Optional.empty();
    }
    double left = evidence.sum(wrongAnswers(REPAIRED));
    return Optional.of(
        "Of "
            + brief(evidence.sum(FORMULAS))
            + " random cyclic Horn formulas, the 1984 algorithm gets "
            + brief(evidence.sum(wrongAnswers(ORIGINAL)))
            + " wrong and her repair "
            + (left == 0 ? "none" : brief(left))
            + ".");
  }

  @Override
  List<Statement> claims(Evidence evidence, ProbeRules probes) {
    return List.of(
        example(evidence)
            .onClaim(
                "Section 2",
                "The 1984 algorithm errs on her unsatisfiable example",
                "it decides satisfiable"),
        probes
            .never("wrong", FORMULAS, wrongAnswers(REPAIRED))
            .onClaim(
                "Section 3, Theorem", "The repaired algorithm is correct", "correctly decides"),
        probes
            .atMost(
                1,
                "each way",
                TopDownMeasures.visitsDown(REPAIRED),
                TopDownMeasures.visitsUp(REPAIRED))
            .onClaim(
                "Section 3", "It visits each edge at most twice", "once top-down, once bottom-up"),
        SWEEPS
            .growsAtMost(2, REPAIRED.id(), evidence)
            .because("The sweeps solve after each clause, so linear solves make a quadratic total.")
            .onClaim(
                "Section 3",
                "One solve takes linear time, so one after each clause at most quadratic",
                "linear"),
        probes
            .never("other models", FORMULAS, TopDownMeasures.NOT_LEAST)
            .onClaim(
                "Section 3, last paragraph",
                "Evaluating the unvisited letters completes the least model",
                "the least truth assignment"));
  }

  private static Judgement example(Evidence evidence) {
    String rule = ORIGINAL.id() + " errs on it, and " + REPAIRED.id() + " does not.";
    Double original = evidence.column(TopDownMeasures.WRONG_ON_EXAMPLE).get(ORIGINAL.id());
    Double repaired = evidence.column(TopDownMeasures.WRONG_ON_EXAMPLE).get(REPAIRED.id());
    if (original == null || repaired == null) {
      return Judgement.notMeasured(rule);
    }
    return Judgement.of(
        "it answers "
            + (original > 0 ? "" : "un")
            + "satisfiable, and her repair "
            + (repaired > 0 ? "" : "un")
            + "satisfiable",
        original > 0 && repaired == 0,
        rule);
  }

  @Override
  List<Statement> errata(ProbeRules probes) {
    return List.of(
        probes
            .refutes(ScutellaErrata.COMPUTED_TOO_EARLY)
            .because("The true result is that of the least model.")
            .onErratum(
                "Section 2, TRAVERSE",
                "The pseudocode keeps a COMPUTED letter false, though her walk through the example makes one true",
                "if ¬COMPUTED(P) then … VAL(P) := true"));
  }

  @Override
  List<Statement> questions(Evidence evidence, ProbeRules probes) {
    return List.of(
        probes
            .sometimes("wrong", FORMULAS, wrongAnswers(ORIGINAL))
            .onQuestion("Does the 1984 algorithm err on random formulas too?"),
        SWEEPS
            .growsAtMost(1, ONLINE.id(), evidence)
            .and(probes.never("wrong", FORMULAS, wrongAnswers(ONLINE)))
            .onQuestion("Can her algorithm run on line, in linear time over all solves?"));
  }
}
