package org.vwk.arithmetic;

import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.internal.SelfRounding;

/** Runs a {@link Computation}, rounds its numbers and states their guarantee. Immutable. */
public final class Backend {
  private static final int DEFAULT_DIGITS = 20;
  private static final int MAX_DIGITS = 10_000;

  /** Which of the four factories a backend came from. */
  public enum Kind {
    AUTOMATIC,
    EXACT,
    MP,
    DOUBLE
  }

  private final Kind kind;
  private final int digits;

  private Backend(Kind kind, int digits) {
    this.kind = kind;
    this.digits = digits;
  }

  /** Exact where there is an exact answer of practical size; otherwise mp, with a note why. */
  public static Backend automatic() {
    return new Backend(Kind.AUTOMATIC, DEFAULT_DIGITS);
  }

  /** Exact, in symbols too, or else {@link NoExactAnswerException}. */
  public static Backend exact() {
    return new Backend(Kind.EXACT, DEFAULT_DIGITS);
  }

  /** Enclosures on Apfloat, at a working precision that rises until the digits hold. */
  public static Backend mp() {
    return new Backend(Kind.MP, DEFAULT_DIGITS);
  }

  /** IEEE doubles; throws {@link UndecidedException} where they would give noise. */
  public static Backend doubles() {
    return new Backend(Kind.DOUBLE, DEFAULT_DIGITS);
  }

  /** The same backend, with decimals of 1 to 10,000 significant digits instead of 20. */
  public Backend withDigits(int significantDigits) {
    if (significantDigits < 1 || significantDigits > MAX_DIGITS) {
      throw new RefusedException(
          "digits must be from 1 to " + MAX_DIGITS + ", not " + significantDigits);
    }
    return new Backend(kind, significantDigits);
  }

  public Kind kind() {
    return kind;
  }

  public int digits() {
    return digits;
  }

  public Answer run(Computation computation) {
    return switch (kind) {
      case AUTOMATIC -> exactlyIfPossible(computation);
      case EXACT -> exactly(computation, Arithmetics.exact());
      case MP -> enclosed(computation, true);
      case DOUBLE -> inDoubles(computation);
    };
  }

  private Answer enclosed(Computation computation, boolean exactMayServe) {
    return selfRounding(computation)
        .flatMap(own -> own.correctlyRounded(digits))
        .map(rows -> Answer.of(rows, Guarantee.CORRECTLY_ROUNDED))
        .orElseGet(() -> new RisingPrecision(computation, digits, exactMayServe).run());
  }

  private Answer inDoubles(Computation computation) {
    return selfRounding(computation)
        .flatMap(own -> own.inDoubles(digits))
        .map(rows -> Answer.of(rows, Guarantee.NONE))
        .orElseGet(() -> new CheckedDoubles(computation, digits).run());
  }

  private static Optional<SelfRounding> selfRounding(Computation computation) {
    return computation instanceof SelfRounding own ? Optional.of(own) : Optional.empty();
  }

  private Answer exactly(Computation computation, Arithmetic<Surd> arithmetic) {
    Results<Surd> results;
    try {
      results = Results.of(computation, arithmetic);
    } catch (SymbolException symbol) {
      return SymbolicRun.of(computation, digits);
    }
    List<Value> values = results.values().stream().map(v -> Value.exact(v, digits)).toList();
    return Answer.of(results, values, Guarantee.EXACT);
  }

  private Answer exactlyIfPossible(Computation computation) {
    try {
      return exactly(computation, new ExactArithmetic.Budgeted());
    } catch (RefusedException refused) {
      // A run in symbols gives this as the cause, and its one symbol may be pi, which mp knows.
      Throwable cause = refused instanceof NoExactAnswerException ? refused : refused.getCause();
      if (!(cause instanceof NoExactAnswerException inexact)) {
        throw refused;
      }
      try {
        return enclosed(computation, false)
            .withNote("no exact answer (" + inexact.reason() + "), so this ran on the mp backend");
      } catch (SymbolException symbol) {
        throw SymbolicRun.refusal(inexact);
      }
    }
  }
}
