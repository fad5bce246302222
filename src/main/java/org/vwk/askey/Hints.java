package org.vwk.askey;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Range;

/** Looks for the convention through which a formula fails. A hint is a formula that holds. */
final class Hints {
  /** How far an index without an end is followed, from its start and from the failure. */
  private static final int STEPS_OF_AN_ENDLESS_INDEX = 6;

  /** A hint is a courtesy, so it gets a share of the steps. */
  private static final int SHARE_OF_STEPS = 3;

  private Hints() {}

  static Verdict add(Identity identity, Verdict verdict) {
    if (!(verdict instanceof Verdict.Refuted refuted)) {
      return verdict;
    }
    Identity finite =
        identity
            .withRanges(identity.indexRanges().stream().map(r -> finite(r, refuted)).toList())
            .withMillionsOfSteps(Math.max(1, identity.millionsOfSteps() / SHARE_OF_STEPS));
    Verdict.Hint none = new Verdict.Hint("", finite);
    Verdict.Hint reordered = under(OtherMeaning.ARGUMENT_LAST, none).orElse(none);
    Stream<Supplier<Optional<Verdict.Hint>>> tries =
        Stream.<Stream<Supplier<Optional<Verdict.Hint>>>>of(
                Stream.of(() -> Optional.of(reordered).filter(hint -> !hint.equals(none))),
                OtherMeaning.OTHERS.stream().map(other -> () -> under(other, none)),
                Stream.of(() -> FactorGuess.of(finite)),
                OtherMeaning.OTHERS.stream()
                    .filter(other -> !reordered.equals(none))
                    .map(other -> () -> under(other, reordered)))
            .flatMap(some -> some);
    return refuted.with(
        tries.flatMap(Hints::confirmed).findFirst().map(List::of).orElse(List.of()));
  }

  private static Range finite(Range range, Verdict.Refuted refuted) {
    int failing = refuted.indices().getOrDefault(range.index(), 0);
    return range.isInfinite()
        ? new Range(
            range.index(),
            range.from(),
            ParsedFormula.parse(Integer.toString(failing + STEPS_OF_AN_ENDLESS_INDEX)))
        : range;
  }

  /** Nothing, if the convention changes nothing. */
  private static Optional<Verdict.Hint> under(OtherMeaning convention, Verdict.Hint earlier) {
    Identity before = earlier.mended();
    try {
      Identity after = before.rewritten(text -> convention.rewrite(text, before));
      String cause =
          (earlier.cause().isEmpty() ? "" : earlier.cause() + ", and ") + convention.cause();
      return (after + " " + after.definitions()).equals(before + " " + before.definitions())
          ? Optional.empty()
          : Optional.of(new Verdict.Hint(cause, after));
    } catch (RefusedException malformed) {
      return Optional.empty();
    }
  }

  private static Stream<Verdict.Hint> confirmed(Supplier<Optional<Verdict.Hint>> guess) {
    try {
      return guess.get().filter(hint -> Decision.holds(hint.mended())).stream();
    } catch (RefusedException | UndecidedException noSuchFormula) {
      return Stream.empty();
    }
  }
}
