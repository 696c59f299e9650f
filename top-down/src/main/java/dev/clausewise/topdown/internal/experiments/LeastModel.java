package dev.clausewise.topdown.internal.experiments;

import dev.clausewise.core.Formula;

/**
 * What must be true in a Horn formula, found by sweeping over the clauses until nothing changes. It
 * is quadratic at worst and shares no code with the solvers, which the probes judge by it.
 */
public final class LeastModel {
  /** Per letter, and at index 0 for FALSE. */
  private final boolean[] forced;

  public LeastModel(Formula formula) {
    forced = new boolean[formula.variables() + 1];
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int clause = 0; clause < formula.size(); clause++) {
        changed |= fire(formula.clause(clause));
      }
    }
  }

  public boolean isUnsatisfiable() {
    return forced[0];
  }

  public boolean contains(int letter) {
    return forced[letter];
  }

  private boolean fire(int[] clause) {
    int head = 0;
    for (int literal : clause) {
      if (literal < 0 && !forced[-literal]) {
        return false;
      }
      head = Math.max(head, literal);
    }
    boolean isNew = !forced[head];
    forced[head] = true;
    return isNew;
  }
}
