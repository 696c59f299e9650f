package dev.clausewise.core.contract;

import dev.clausewise.core.Answer;
import dev.clausewise.core.Arcs;
import dev.clausewise.core.IncrementalSatSolver;
import dev.clausewise.core.spi.Capability;
import dev.clausewise.core.spi.SolverProvider;
import java.util.EnumSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds out what a solver can do: from its provider, and by trying. */
final class Capabilities {
  private Capabilities() {}

  /** Finds the provider on the class path whose solvers are of the class under test. */
  static Optional<SolverProvider> providerOf(SolverContract contract) {
    try (IncrementalSatSolver tested = contract.newSolver(Arcs.NONE)) {
      return ServiceLoader.load(SolverProvider.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(provider -> makes(provider, tested.getClass()))
          .findFirst();
    }
  }

  /** Tries each capability on one clause that is in every class. */
  static Set<Capability> shownBy(SolverContract contract) {
    Set<Capability> shown = EnumSet.noneOf(Capability.class);
    for (Capability capability : Capability.values()) {
      try (IncrementalSatSolver solver = contract.newSolver(Arcs.NONE)) {
        if (shows(solver, capability)) {
          shown.add(capability);
        }
      } catch (RuntimeException | IllegalAccessError e) {
        continue; // It refuses, or has a method of its own by that name.
      }
    }
    return shown;
  }

  private static boolean shows(IncrementalSatSolver solver, Capability capability) {
    if (capability == Capability.PROOFS) {
      Reference clauses = new Reference();
      clauses.add(new int[] {-1, -2});
      solver.logProofTo(new ProofCheck(clauses, new ChecksMade()));
    }
    solver.addClause(-1, -2);
    return switch (capability) {
      case CORES ->
          solver.solve(3, 1, 2, 4) == Answer.UNSATISFIABLE
              && solver.failedAssumptions(new int[] {3, 1, 2, 4}).length < 4;
      case PREFERENCES -> follows(solver, 1, -2) && follows(solver, -1, 2);
      case BUDGET -> solver.solveWithin(Long.MAX_VALUE) == Answer.SATISFIABLE;
      case PROOFS -> true;
      case REMOVAL -> removes(solver, -2, -1) && !removes(solver, -2, -1);
    };
  }

  private static boolean follows(IncrementalSatSolver solver, int first, int second) {
    solver.preferValue(first);
    solver.preferValue(second);
    return solver.solve() == Answer.SATISFIABLE && solver.value(first) && solver.value(second);
  }

  private static boolean removes(IncrementalSatSolver solver, int... clause) {
    try {
      solver.removeClause(clause);
      return true;
    } catch (NoSuchElementException e) {
      return false;
    }
  }

  private static boolean makes(SolverProvider provider, Class<?> type) {
    try (IncrementalSatSolver solver = provider.create()) {
      return solver.getClass() == type;
    } catch (RuntimeException e) {
      return false; // It needs an option.
    }
  }
}
