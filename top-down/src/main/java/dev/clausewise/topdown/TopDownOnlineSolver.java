package dev.clausewise.topdown;

import dev.clausewise.topdown.internal.EdgeVisits;

/**
 * Scutellà's algorithm with its subgraph kept from one solve to the next, which the paper does not
 * do. A solve evaluates a new clause only if a goal needs its head and that head is still false.
 * All solves together visit no edge more than once down and once up.
 *
 * <p>The least model has a subgraph of its own, brought up to date when the first value is read
 * after a solve. In the goals' subgraph, it would oblige later solves to evaluate every clause. So
 * reading never changes what a solve does, and all readings together visit an edge at most once
 * more in each direction.
 *
 * <p>A letter assumed false is evaluated as a goal and stays in the subgraph. A letter assumed true
 * is carried upward and taken back afterwards, which is outside the bounds above. A stopped solve
 * drops the goals' subgraph. See {@link GraphSolver} for the counters.
 */
final class TopDownOnlineSolver extends GraphSolver {
  private final Evaluator forGoals;
  private final Evaluator forModel;

  private boolean modelIsCurrent;

  /** Letters 1 to this one are in the model's subgraph. */
  private int lettersInModel;

  /** Where the assumptions begin in the model's subgraph. */
  private int modelMark;

  TopDownOnlineSolver(EdgeVisits visits) {
    super(visits);
    forGoals = new Evaluator(graph, visits, this::isStopped);
    forModel = new Evaluator(graph, visits, this::isStopped);
  }

  @Override
  boolean provesGoal() {
    modelIsCurrent = false;
    forGoals.catchUp();
    if (anyGoal(forGoals::evaluate)) {
      return true;
    }
    if (assumedFacts.isEmpty()) {
      return false;
    }
    Subgraph subgraph = forGoals.subgraph();
    int mark = subgraph.assume(assumedFacts);
    boolean proved = anyGoal(subgraph::isTrue);
    subgraph.retract(mark);
    return proved;
  }

  @Override
  void abandon() {
    forGoals.restart();
  }

  @Override
  boolean mustBeTrue(int letter) {
    if (!modelIsCurrent) {
      completeModel();
    }
    return forModel.subgraph().isTrue(letter);
  }

  private void completeModel() {
    forModel.subgraph().retract(modelMark);
    forModel.catchUp();
    while (lettersInModel < graph.letters()) {
      forModel.evaluate(++lettersInModel);
    }
    modelMark = forModel.subgraph().assume(assumedFacts);
    modelIsCurrent = true;
  }
}
