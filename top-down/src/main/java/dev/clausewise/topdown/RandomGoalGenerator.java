package dev.clausewise.topdown;

import dev.clausewise.core.Problem;
import dev.clausewise.core.spi.Generator;
import dev.clausewise.core.spi.Option;
import dev.clausewise.core.spi.Options;
import dev.clausewise.topdown.internal.PlantedFormula;
import java.util.List;
import java.util.Random;

/**
 * Generates {@code goal-random}: a random Horn formula in random order, satisfiable through its
 * last clause. The share of clauses that can be reached from a goal, which bounds the work
 * top-down, is chosen apart from the share of true letters, which sets the work bottom-up.
 */
public final class RandomGoalGenerator implements Generator {
  @Override
  public String id() {
    return "goal-random";
  }

  @Override
  public String description() {
    return "Random satisfiable Horn clauses, of which goals need a chosen share";
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option("clauses", "1000", "the number of clauses, over half as many variables"),
        new Option("needed", "0.5", "the share of clauses reachable from a goal, 0 to 1"),
        new Option("forced", "0.5", "the share of variables true in the least model, 0 to 1"));
  }

  @Override
  public Problem generate(Options options, Random random) {
    int clauses = options.integer("clauses", 1, 100_000_000);
    double needed = options.number("needed", 0, 1);
    return Problem.of(PlantedFormula.draw(clauses, needed, options.number("forced", 0, 1), random));
  }
}
