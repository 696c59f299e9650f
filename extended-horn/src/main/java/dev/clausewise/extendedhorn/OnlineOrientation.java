package dev.clausewise.extendedhorn;

import dev.clausewise.core.Formula;
import dev.clausewise.core.UnsupportedClauseException;
import dev.clausewise.twoisat.TwoSatOnlineProvider;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Section 7 on line: admits a clause if some orientation puts it and all earlier ones in the wider
 * class, and keeps such an orientation.
 *
 * <p>A clause that fits the current orientation costs its length and is only stored, so an explicit
 * set never reaches 2-SAT. One that does not fit sends the demands of all clauses stored since the
 * last such to the on-line 2-SAT solver, and then its own. In that order only its own can move an
 * arc. There are fewer than four for each of its literals, and each costs linear time at worst.
 *
 * <p>A failed repair is undone by sending the earlier demands to a new solver. Unlike a removal,
 * this gives the very same orientation, and so leaves a model readable.
 */
final class OnlineOrientation {
  private final RootedTree tree;
  private final FlowPattern pattern;
  private final Formula.Builder admitted = new Formula.Builder();

  /** How many of the admitted clauses have their demands in {@link #demands}. */
  private int sent;

  private long repairs;

  /** Present from the first clause that does not fit. */
  private @Nullable OrientationClauses demands;

  OnlineOrientation(RootedTree tree) {
    this.tree = tree;
    pattern = new FlowPattern(tree);
  }

  /** Admits a clause of distinct variables, or refuses it and changes nothing. */
  void admit(int[] literals, int size) {
    int node = pattern.load(literals, size);
    if (node != RootedTree.ROOT) {
      throw new UnsupportedClauseException(
          Arrays.copyOf(literals, size), FlowPattern.ruleBrokenAt(node));
    }
    if (!pattern.fits(this::isInward) && !repair(literals, size)) {
      replay();
      throw new UnsupportedClauseException(
          Arrays.copyOf(literals, size), Phrases.noOrientation(tree));
    }
    admitted.add(literals, size);
  }

  boolean isReversed(int variable) {
    return demands != null && demands.isReversed(variable);
  }

  /**
   * Returns one of a solver's own counts beside {@code orientation-repairs}, the clauses that did
   * not fit the orientation of the moment, and {@code orientation-steps}, the 2-SAT solver's steps.
   */
  Map<String, Long> detailsWith(String name, long count) {
    return Map.of("orientation-repairs", repairs, "orientation-steps", twoSatSteps(), name, count);
  }

  long twoSatSteps() {
    return demands == null ? 0 : demands.steps();
  }

  private boolean isInward(int literal) {
    return (literal > 0) == isReversed(Math.abs(literal));
  }

  /** Looks for an orientation that fits this clause too. */
  private boolean repair(int[] literals, int size) {
    sendAdmitted(sent, admitted.size());
    send(literals, size);
    if (!demands().solve()) {
      return false;
    }
    sent = admitted.size() + 1;
    repairs++;
    return true;
  }

  private void replay() {
    demands = null;
    sendAdmitted(0, sent);
    demands().solve();
  }

  private void sendAdmitted(int from, int to) {
    Formula clauses = admitted.build();
    for (int index = from; index < to; index++) {
      send(clauses.clause(index), clauses.length(index));
    }
  }

  private void send(int[] literals, int size) {
    pattern.load(literals, size);
    demands().add(pattern);
  }

  private OrientationClauses demands() {
    if (demands == null) {
      demands = new OrientationClauses(new TwoSatOnlineProvider().create());
    }
    return demands;
  }
}
