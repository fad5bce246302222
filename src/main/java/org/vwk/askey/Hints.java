package org.vwk.askey;

import java.util.Optional;
import java.util.function.Supplier;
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
    Optional<Verdict.Hint> reordered = under(OtherMeaning.ARGUMENT_LAST, none);
    Optional<Verdict.Hint> found =
        confirmed(() -> reordered)
            .or(() -> underAnother(none))
            .or(() -> confirmed(() -> FactorGuess.of(finite)))
            .or(() -> reordered.flatMap(Hints::underAnother));
    return refuted.with(found.stream().toList());
  }

  private static Optional<Verdict.Hint> underAnother(Verdict.Hint earlier) {
    return OtherMeaning.OTHERS.stream()
        .flatMap(other -> confirmed(() -> under(other, earlier)).stream())
        .findFirst();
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

  private static Optional<Verdict.Hint> confirmed(Supplier<Optional<Verdict.Hint>> guess) {
    try {
      return guess.get().filter(hint -> Decision.holds(hint.mended()));
    } catch (RefusedException | UndecidedException noSuchFormula) {
      return Optional.empty();
    }
  }
}
