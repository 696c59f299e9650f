package dev.clausewise.harness.papers;

import dev.clausewise.harness.study.Experiment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A paper whose trials are one experiment of sweeps, which also gives its key chart. */
abstract class OneExperimentPaper implements Paper {
  private final SweepExperiment sweeps;

  OneExperimentPaper(SweepExperiment sweeps) {
    this.sweeps = sweeps;
  }

  abstract Optional<String> headline(Evidence evidence);

  abstract List<Statement> claims(Evidence evidence, ProbeRules probes);

  abstract List<Statement> errata(ProbeRules probes);

  abstract List<Statement> questions(Evidence evidence, ProbeRules probes);

  @Override
  public final List<Experiment> experiments(Scope scope) {
    return List.of(sweeps.plan(scope));
  }

  @Override
  public final Map<String, String> titles() {
    return SweepExperiment.titles(sweeps);
  }

  @Override
  public final Review review(Evidence evidence) {
    ProbeRules probes = new ProbeRules(evidence);
    return Review.from(
        headline(evidence),
        sweeps.chart(evidence),
        claims(evidence, probes),
        errata(probes),
        questions(evidence, probes));
  }
}
