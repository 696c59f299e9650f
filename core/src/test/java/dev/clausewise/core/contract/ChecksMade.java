package dev.clausewise.core.contract;

import java.util.Locale;

/** Counts what a run of sessions has checked. */
final class ChecksMade {
  long sequences;

  /** Calls that add, remove, prefer, solve, stop or read a core. Reading a value is not one. */
  long calls;

  long models;
  long refutations;
  long cores;
  long removals;
  long budgetsSpent;
  long preferencesFollowed;
  long lemmas;
  long conclusions;

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d calls in %,d sequences: %,d models (%,d held to the preferences), %,d unsatisfiable"
            + " answers, %,d cores, %,d removals, %,d budgets spent, %,d lemmas, %,d conclusions",
        calls,
        sequences,
        models,
        preferencesFollowed,
        refutations,
        cores,
        removals,
        budgetsSpent,
        lemmas,
        conclusions);
  }
}
