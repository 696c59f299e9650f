/**
 * Top-down Horn satisfiability, after Scutellà, "A Note on Dowling and Gallier's Top-Down Algorithm
 * for Propositional Horn Satisfiability" (1990). As in the paper, a variable is called a letter.
 *
 * <p>Read these first, in this order:
 *
 * <ol>
 *   <li>{@code HornGraph}: the graph of section 1.
 *   <li>{@code TopDown1984Solver}: Dowling and Gallier's unsound procedures, from section 2.
 *   <li>{@code TopDownSolver}: MODIFIED TOP-DOWN, the repair of section 3.
 *   <li>{@code Evaluator}: its functions EVALUATE and MIN.
 * </ol>
 *
 * <p>{@code TopDownOnlineSolver} keeps the evaluated subgraph between solves, which the paper does
 * not.
 */
@NullMarked
package dev.clausewise.topdown;

import org.jspecify.annotations.NullMarked;
