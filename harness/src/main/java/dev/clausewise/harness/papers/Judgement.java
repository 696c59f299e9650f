package dev.clausewise.harness.papers;

import dev.clausewise.harness.Numbers;
import dev.clausewise.harness.papers.Statement.Kind;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;

/** What a rule made of a run: the figures, its ruling, and the rule in words. */
record Judgement(String ours, Ruling ruling, String rule) {
  static Judgement of(String ours, boolean holds, String rule) {
    return new Judgement(ours, Ruling.of(true, holds), rule);
  }

  static Judgement notMeasured(String rule) {
    return new Judgement("this run did not measure it", Ruling.NOT_MEASURED, rule);
  }

  static Judgement tooFewData(String why, String rule) {
    return new Judgement(why, Ruling.TOO_FEW_DATA, rule);
  }

  /** Returns the least and the greatest of some values, or one if they read the same. */
  static String range(Collection<Double> values) {
    String low = Numbers.brief(Collections.min(values));
    String high = Numbers.brief(Collections.max(values));
    return low.equals(high) ? low : low + " to " + high;
  }

  boolean holds() {
    return ruling == Ruling.HOLDS;
  }

  boolean isDecided() {
    return holds() || ruling == Ruling.FAILS;
  }

  /** Joins two judgements that must both hold. A failure decides, even if the other is open. */
  Judgement and(Judgement other) {
    Ruling both = holds() || other.ruling == Ruling.FAILS ? other.ruling : ruling;
    String rest =
        other.ruling == Ruling.NOT_MEASURED ? "this run did not measure the rest" : other.ours;
    return new Judgement(
        ours.equals(other.ours) ? ours : ours + "; " + rest, both, rule + " " + other.rule);
  }

  /** Adds figures that the rule does not look at. */
  Judgement beside(Optional<String> figures) {
    return figures.map(text -> new Judgement(ours + "; " + text, ruling, rule)).orElse(this);
  }

  /** Puts a reason before the rule. */
  Judgement because(String reason) {
    return new Judgement(ours, ruling, reason + " " + rule);
  }

  Statement onClaim(String place, String text, String published) {
    return new Statement(Kind.CLAIM, place, text, published, ours, ruling, rule);
  }

  Statement onErratum(String place, String text, String printed) {
    return new Statement(Kind.ERRATUM, place, text, printed, ours, ruling, rule);
  }

  Statement onQuestion(String text) {
    return new Statement(Kind.QUESTION, "", text, "", ours, ruling, rule);
  }
}
