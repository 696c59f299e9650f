package dev.clausewise.core.contract;

import dev.clausewise.core.ProofLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks a solver's lemmas as they come, and its conclusions, by unit propagation. */
final class ProofCheck implements ProofLog {
  private final Reference clauses;
  private final ChecksMade tally;
  private final List<int[]> lemmas = new ArrayList<>();

  ProofCheck(Reference clauses, ChecksMade tally) {
    this.clauses = clauses;
    this.tally = tally;
  }

  @Override
  public void learned(int[] literals, int size) {
    int[] lemma = LiteralLists.distinct(literals, size);
    int[] negation = new int[lemma.length];
    Arrays.setAll(negation, i -> -lemma[i]);
    if (!refutes(negation)) {
      throw new AssertionError(
          "the lemma " + Arrays.toString(lemma) + " does not follow by unit propagation");
    }
    lemmas.add(lemma);
    tally.lemmas++;
  }

  @Override
  public void forgotten(int[] literals, int size) {
    int[] lemma = LiteralLists.distinct(literals, size);
    int index = LiteralLists.lastIndexOf(lemmas, lemma);
    if (index < 0) {
      throw new AssertionError(Arrays.toString(lemma) + " was forgotten, but is not a lemma");
    }
    lemmas.remove(index);
  }

  void conclude(int[] failedAssumptions) {
    if (!refutes(failedAssumptions)) {
      throw new AssertionError(
          "the conclusion does not follow by unit propagation from "
              + Arrays.toString(failedAssumptions));
    }
    tally.conclusions++;
  }

  private boolean refutes(int[] assumptions) {
    List<int[]> known = new ArrayList<>(lemmas);
    known.addAll(clauses.proper());
    return clauses.hasEmptyClause() || Oracle.propagatesToConflict(known, assumptions);
  }
}
