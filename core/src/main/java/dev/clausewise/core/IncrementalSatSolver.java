package dev.clausewise.core;

/**
 * A satisfiability solver that is given its clauses one at a time.
 *
 * <p>Literals are DIMACS integers: {@code 7} is variable 7 and {@code -7} its negation. Variables
 * may appear at any time. Memory grows with the largest variable, so number them densely. Arrays
 * passed in are neither kept nor changed. Only {@link #stop} may be called from another thread.
 *
 * <p>The default methods are those that only some solvers support; {@link
 * dev.clausewise.core.spi.SolverProvider#capabilities} tells which.
 *
 * <p>To write a solver, extend {@link AbstractSolver}, which enforces these rules.
 */
public interface IncrementalSatSolver extends AutoCloseable {
  /** The largest variable a solver takes. */
  int MAX_VARIABLE = 1 << 28;

  /**
   * Adds a clause, which ends the current model. Repeated literals, tautologies, duplicate clauses
   * and the empty clause are all legal.
   *
   * @throws UnsupportedClauseException if the clause is outside the solver's class; the solver then
   *     stays as it was
   * @throws IllegalArgumentException if a literal is zero or beyond {@link #MAX_VARIABLE}
   */
  void addClause(int... literals);

  /**
   * Decides the clauses added so far, with the given literals held true for this call alone.
   * Unsatisfiable without assumptions lasts until a clause is {@linkplain #removeClause removed}.
   */
  Answer solve(int... assumptions);

  /**
   * Tells whether a literal is true in the model. The model is total: a variable that the solver
   * has never seen is false.
   *
   * @throws IllegalStateException unless the last solve was satisfiable and nothing changed since
   */
  boolean value(int literal);

  /**
   * Returns those of the last solve's assumptions that made it unsatisfiable, in the order given.
   * The clauses are unsatisfiable under these alone. They need not be a minimal set: the default is
   * all of them.
   *
   * @param assumptions the assumptions of the last solve
   * @throws IllegalStateException unless that solve was unsatisfiable and nothing changed since
   * @throws IllegalArgumentException if the array leaves out an assumption that failed
   */
  default int[] failedAssumptions(int[] assumptions) {
    return assumptions.clone();
  }

  /**
   * Asks later solves to make a literal true where they are free to choose, until its opposite is
   * asked for. This ends the current model. It is a hint, which changes no answer and which a
   * solver may ignore. One that declares it follows all preferences at least whenever they and the
   * assumptions satisfy every clause.
   */
  default void preferValue(int literal) {}

  /**
   * Solves, but answers unknown soon after this solve has taken so many {@linkplain Counters#steps
   * steps}; it may first finish a pass over the clauses, such as a round of unit propagation.
   * Unlike a {@link #stop}, it ends at the same place in every run.
   *
   * @throws UnsupportedOperationException if the solver counts no steps
   */
  default Answer solveWithin(long steps, int... assumptions) {
    throw new UnsupportedOperationException("this solver takes no budget");
  }

  /**
   * Reports the solver's lemmas from now on. Call it before the first clause.
   *
   * @throws UnsupportedOperationException if the solver gives no proofs
   * @throws IllegalStateException if a clause has come
   */
  default void logProofTo(ProofLog log) {
    throw new UnsupportedOperationException("this solver gives no proofs");
  }

  /**
   * Removes one copy of a clause, named by its literals in any order, which ends the current model.
   *
   * @throws java.util.NoSuchElementException if the clause is not there; the solver then stays as
   *     it was
   * @throws UnsupportedOperationException if the solver cannot remove clauses
   */
  default void removeClause(int... literals) {
    throw new UnsupportedOperationException("this solver cannot remove clauses");
  }

  /** Returns the work done so far. */
  Counters counters();

  /**
   * Makes the solve in progress, or else the next one, return soon: {@link Answer#UNKNOWN} unless
   * it already has its answer. The solver stays usable.
   */
  void stop();

  /** Releases the solver. Adding, solving or reading a value afterwards throws. */
  @Override
  void close();
}
