package org.vwk.arithmetic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.PrecisionLimitException;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.arithmetic.internal.Rounding;

/**
 * The mp backend: doubles the working precision until every enclosure rounds one way only.
 *
 * <p>No precision settles a result that is exactly zero or exactly a tie. So when doubling gains
 * nothing, the exact backend is asked. Where that has no answer either, and the enclosures stay on
 * the zero or the tie to over 1,000 digits, that is taken for the value and called estimated.
 */
final class RisingPrecision {
  private static final int GUARD_DIGITS = 25;
  private static final int DIGITS_OF_A_DOUBLE = 17;
  private static final int LEAST_DIGITS_TO_ESTIMATE = 2000;

  private final Computation computation;
  private final int digits;
  private final int first;
  private boolean exactMayServe;
  private long previousProgress = -1;
  private int stalls;

  /** For a computation that refuses the next precision. */
  private Supplier<Optional<Answer>> lastResort = Optional::empty;

  RisingPrecision(Computation computation, int digits, boolean exactMayServe) {
    this.computation = computation;
    this.digits = digits;
    this.first = Math.max(digits, DIGITS_OF_A_DOUBLE) + GUARD_DIGITS;
    this.exactMayServe = exactMayServe;
  }

  Answer run() {
    String failure =
        "could not establish "
            + digits
            + " digits within the limit of "
            + BallArithmetic.MAX_DIGITS
            + " working digits; a divisor may be exactly zero";
    try {
      return new PrecisionLoop(BallArithmetic.MAX_DIGITS, failure).from(first, this::settle);
    } catch (PrecisionLimitException limit) {
      return lastResort.get().orElseThrow(() -> limit);
    }
  }

  private Optional<Answer> settle(int working) {
    BallArithmetic arithmetic = new BallArithmetic(working);
    Optional<Results<Ball>> results = Results.attempt(computation, arithmetic);
    List<Ball> balls = results.map(Results::values).orElse(List.of());
    List<Value> proved = balls.stream().flatMap(ball -> round(ball).stream()).toList();
    if (results.isPresent() && proved.size() == balls.size()) {
      return Optional.of(Answer.of(results.get(), proved, Guarantee.CORRECTLY_ROUNDED));
    }
    long progress = arithmetic.signsDecided() + proved.size();
    stalls = progress > previousProgress ? 0 : stalls + 1;
    previousProgress = progress;
    lastResort = Optional::empty;
    long fromInput = 4 * (first + arithmetic.longestInput());
    if (stalls > 0 && results.isPresent() && working >= fromInput) {
      lastResort = () -> exactly().or(() -> estimate(results.get(), working));
      if (working >= LEAST_DIGITS_TO_ESTIMATE) {
        return lastResort.get();
      }
    }
    return stalls < 2 ? Optional.empty() : exactly();
  }

  private Optional<Value> round(Ball ball) {
    if (!ball.isExactZero() && ball.logRadius() > ball.logSize() - digits) {
      return Optional.empty();
    }
    Value below = round(ball.lower());
    Value above = round(ball.upper());
    return below.decimal().compareTo(above.decimal()) == 0 && below.toDouble() == above.toDouble()
        ? Optional.of(below)
        : Optional.empty();
  }

  private Value round(BigDecimal value) {
    return Value.inexact(
        new Rounded.Pair(Rounding.toDecimal(value, digits), Rounding.toDouble(value)));
  }

  private Optional<Answer> exactly() {
    if (!exactMayServe) {
      return Optional.empty();
    }
    try {
      Results<Surd> results = Results.of(computation, Arithmetics.exact());
      List<Value> values =
          Lists.map(results.values(), value -> Value.inexact(Rounded.of(value, digits)));
      return Optional.of(Answer.of(results, values, Guarantee.CORRECTLY_ROUNDED));
    } catch (NoExactAnswerException inexact) {
      exactMayServe = false;
      return Optional.empty();
    }
  }

  private Optional<Answer> estimate(Results<Ball> results, int working) {
    int held = working / 2;
    List<Value> values = new ArrayList<>();
    for (Ball ball : results.values()) {
      Optional<Value> proved = round(ball);
      if (proved.isPresent()) {
        values.add(proved.get());
      } else if (ball.logRadius() < ball.logSize() - held - GUARD_DIGITS) {
        values.add(round(ball.lower().round(new MathContext(held))));
      } else if (ball.logRadius() > ball.logSize() && ball.logRadius() < -held) {
        values.add(round(BigDecimal.ZERO));
      } else {
        return Optional.empty();
      }
    }
    String note =
        "estimated: a result agrees with zero or with a rounding tie to "
            + held
            + " digits, and is taken to equal it without proof";
    return Optional.of(Answer.of(results, values, Guarantee.ESTIMATED).withNote(note));
  }
}
