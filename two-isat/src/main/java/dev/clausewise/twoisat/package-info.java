/**
 * 2-CNF on line and from scratch, and the entailment and 2-ISAT methods of De Ita, Marcial-Romero
 * and Hernández, "The Incremental Satisfiability Problem for a Two Conjunctive Normal Form" (2016).
 *
 * <p>Read these first, in this order:
 *
 * <ol>
 *   <li>{@code Entailment}: the paper's Algorithm 1.
 *   <li>{@code TwoIsatSolver}: its Algorithm 2, corrected.
 *   <li>{@code TwoSatOnlineSolver}: 2-CNF on line.
 *   <li>{@code TwoCnfModel}: the model that this solver keeps.
 * </ol>
 */
@NullMarked
package dev.clausewise.twoisat;

import org.jspecify.annotations.NullMarked;
