package org.vwk.quadrature.internal.eigen;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.quadrature.internal.eigen.NodeGuesses.Guess;

/**
 * {@link RuleProof} in pairs of doubles, with the errors bounded alongside. It is several times as
 * fast and reaches about 23 digits; where it gives nothing, that proof serves. Safe across threads.
 */
public final class QuickProof {
  /** Bounds the relative error of one operation on pairs, at four times the library's own bound. */
  private static final double UNIT = 0x1p-102;

  /** No pivot may be less accurate than this, so that SLACK covers the products of errors. */
  private static final double WORST = 0x1p-40;

  private static final double SLACK = 1 + 0x1p-20;

  /** Pivots and pulls stay within this factor of 1, far from overflow and underflow. */
  private static final double RANGE = 0x1p150;

  private static final int NEWTON_STEPS = 2;
  private static final Enclosures FIELD = Enclosures.rigorous(160);

  /** Numbers in units of 2^unit, each with a bound on its error. */
  private static final class Row {
    final DD[] values;
    final double[] errors;

    Row(List<Enclosure> balls, long unit) {
      values = new DD[balls.size()];
      errors = new double[balls.size()];
      for (int k = 0; k < balls.size(); k++) {
        Enclosure ball = balls.get(k).timesPowerOfTwo(-unit);
        values[k] = pair(ball);
        long errorBits = FIELD.subtract(ball, ball(values[k], 0)).upperBits();
        errors[k] = Math.scalb(1.0, (int) Math.max(errorBits, -900));
      }
    }
  }

  /** As in {@link RuleProof}. It means nothing unless all the conditions {@code held}. */
  private static final class Sweep {
    DD pull = DD.ZERO;
    double pullError;
    DD squares = DD.ZERO;
    double squaresShare;
    DD end = DD.ONE;
    long endExponent;
    double endShare;
    int positive;
    boolean held = true;
  }

  private final long unit;
  private final Row alpha;
  private final Row beta;

  /** The terms must be within the range of doubles, in units of the root of β_1. */
  public QuickProof(RecurrenceTerms<Enclosure> terms) {
    this.unit = terms.beta().get(1).upperBits() / 2;
    this.alpha = new Row(terms.offsets(), unit);
    this.beta = new Row(terms.beta().subList(1, terms.beta().size()), 2 * unit);
  }

  /** By Newton's method, from the accuracy of a double to that of a pair. */
  public Guess improved(Guess guess) {
    DD y = pair(guess.y().timesPowerOfTwo(-unit));
    double slope = guess.slope().toDouble(0);
    for (int steps = 0; steps < NEWTON_STEPS; steps++) {
      DD pulls =
          sweep(y, 0, guess.twist(), 1, false).pull.add(sweep(y, 0, guess.twist(), -1, false).pull);
      y = y.subtract(y.subtract(alpha.values[guess.twist()]).subtract(pulls).hi() / slope);
    }
    return y.isFinite()
        ? new Guess(
            ball(y, 0).point(0).timesPowerOfTwo(unit),
            guess.twist(),
            guess.slope(),
            guess.slopeBits(),
            guess.gapBits())
        : guess;
  }

  /** The node, less the mean, and its weight. */
  public Optional<Node<Enclosure>> enclose(int index, Enclosure guess, int twist) {
    DD y = pair(guess.timesPowerOfTwo(-unit));
    Sweep down = sweep(y, 0, twist, 1, false);
    Sweep up = sweep(y, 0, twist, -1, false);
    DD diagonal = y.subtract(alpha.values[twist]);
    DD pulls = down.pull.add(up.pull);
    double reach =
        SLACK
            * (Math.abs(diagonal.subtract(pulls).hi())
                + UNIT * (Math.abs(diagonal.hi()) + Math.abs(pulls.hi()))
                + alpha.errors[twist]
                + down.pullError
                + up.pullError);
    if (!down.held || !up.held) {
      return Optional.empty();
    }
    down = sweep(y, reach, twist, 1, true);
    up = sweep(y, reach, twist, -1, true);
    if (!down.held || !up.held || down.positive + up.positive != index) {
      return Optional.empty();
    }
    Enclosure norm =
        FIELD.add(
            Enclosure.ONE,
            FIELD.add(
                ball(down.squares, down.squares.hi() * down.squaresShare),
                ball(up.squares, up.squares.hi() * up.squaresShare)));
    Enclosure first =
        ball(down.end, down.end.hi() * down.endShare).timesPowerOfTwo(down.endExponent);
    return Optional.of(
        new Node<>(index, ball(y, reach).timesPowerOfTwo(unit), FIELD.divide(first, norm)));
  }

  /** For every point within the radius of y. A share is a bound on a relative error. */
  private Sweep sweep(DD y, double radius, int twist, int step, boolean withVector) {
    Interruption.check();
    Sweep state = new Sweep();
    for (int k = step > 0 ? 0 : alpha.values.length - 1; k != twist; k += step) {
      int between = Math.min(k, k + step);
      DD diagonal = y.subtract(alpha.values[k]);
      DD pivot = diagonal.subtract(state.pull);
      double size = Math.abs(pivot.hi());
      double error = radius + alpha.errors[k] + state.pullError + UNIT * Math.abs(diagonal.hi());
      double pivotShare = error / size + UNIT;
      double pullShare = pivotShare + beta.errors[between] / beta.values[between].hi() + UNIT;
      state.pull = beta.values[between].divide(pivot);
      double pullSize = Math.abs(state.pull.hi());
      state.pullError = SLACK * pullShare * pullSize;
      state.positive += pivot.hi() > 0 ? 1 : 0;
      state.held &= pullShare < WORST && isModest(size) && isModest(pullSize);
      if (withVector) {
        extend(state, state.pull.divide(pivot), pullShare + pivotShare + 3 * UNIT, step > 0);
      }
    }
    return state;
  }

  private static void extend(Sweep state, DD ratio, double share, boolean withEnd) {
    DD more = state.squares.add(1);
    state.squaresShare = SLACK * (state.squaresShare * state.squares.hi() / more.hi() + share);
    state.squares = more.multiply(ratio);
    state.held &= state.squares.hi() < RANGE;
    if (withEnd) {
      DD end = state.end.multiply(ratio);
      int exponent = Math.getExponent(end.hi());
      state.end = end.scalb(-exponent);
      state.endExponent += exponent;
      state.endShare += SLACK * share;
    }
  }

  private static boolean isModest(double size) {
    return size < RANGE && size > 1 / RANGE;
  }

  private static DD pair(Enclosure ball) {
    return WideArithmetic.COMPENSATED.ofEnclosure(ball).inUnits(0);
  }

  private static Enclosure ball(DD middle, double radius) {
    Enclosure sum = FIELD.add(Enclosure.ofDouble(middle.hi()), Enclosure.ofDouble(middle.lo()));
    return FIELD.add(sum, Enclosure.ofDouble(SLACK * radius).plusOrMinus());
  }
}
