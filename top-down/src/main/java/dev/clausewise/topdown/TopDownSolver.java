package dev.clausewise.topdown;

import dev.clausewise.topdown.internal.EdgeVisits;

/**
 * Decides a Horn formula by MODIFIED TOP-DOWN (Scutellà, section 3), afresh at each solve. Only the
 * graph is kept.
 *
 * <p>A solve takes time linear in the part of the graph that it visits. Reading a value evaluates
 * that letter if the solve did not, which gives the least model. A solve and its completion
 * together visit no edge more than once down and once up. See {@link GraphSolver} for the counters.
 */
final class TopDownSolver extends GraphSolver {
  private final Evaluator evaluator;

  TopDownSolver(EdgeVisits visits) {
    super(visits);
    evaluator = new Evaluator(graph, visits, this::isStopped);
  }

  @Override
  boolean provesGoal() {
    evaluator.restart();
    for (int i = 0; i < assumedFacts.size(); i++) {
      evaluator.subgraph().addNode(assumedFacts.get(i));
      evaluator.subgraph().makeTrue(assumedFacts.get(i));
    }
    return anyGoal(evaluator::evaluate);
  }

  @Override
  boolean mustBeTrue(int letter) {
    return evaluator.evaluate(letter);
  }
}
