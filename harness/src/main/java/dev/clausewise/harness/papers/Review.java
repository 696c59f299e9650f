package dev.clausewise.harness.papers;

import dev.clausewise.harness.papers.Statement.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one run says of one paper.
 *
 * @param headline the finding that matters most, in one sentence
 * @param keyChart empty if the run has no experiment to draw it from
 */
public record Review(String headline, Optional<KeyChart> keyChart, List<Statement> statements) {
  static Review from(
      Optional<String> headline,
      Optional<KeyChart> keyChart,
      List<Statement> claims,
      List<Statement> errata,
      List<Statement> questions) {
    return new Review(
        headline.orElse("This run lacks the measurements for its main finding."),
        keyChart,
        Stream.of(claims, errata, questions).flatMap(List::stream).toList());
  }

  public List<Statement> of(Kind kind) {
    return statements.stream().filter(statement -> statement.kind() == kind).toList();
  }

  /** Returns "7 claims: 6 reproduced, 1 not reproduced", or nothing if the kind has none. */
  public Optional<String> tally(Kind kind) {
    List<Ruling> rulings = of(kind).stream().map(Statement::ruling).toList();
    String counts =
        Arrays.stream(Ruling.values())
            .filter(rulings::contains)
            .map(r -> rulings.stream().filter(r::equals).count() + " " + kind.verdict(r))
            .collect(Collectors.joining(", "));
    return rulings.isEmpty()
        ? Optional.empty()
        : Optional.of(rulings.size() + " " + kind.noun(rulings.size()) + ": " + counts);
  }
}
