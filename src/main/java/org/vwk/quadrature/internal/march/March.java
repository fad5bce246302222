package org.vwk.quadrature.internal.march;

import java.math.BigInteger;
import java.util.Optional;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.quadrature.internal.march.Transfer.State;
import org.vwk.syntax.Scalar;

/**
 * Proves the zeros of a polynomial y, in order, from guesses that it does not trust. Safe across
 * threads.
 *
 * <ol>
 *   <li>At the first guess an {@link Anchor} encloses y and y′, and counts the zeros of y′ below.
 *   <li>A {@link Transfer} carries them to the next guess. Between two near zeros that matrix is
 *       nearly triangular, so the balls grow only as a power of the number of steps.
 *   <li>{@link Site} shows that one zero lies very near the guess, and encloses it and its weight.
 *   <li>No zero was skipped. The sign of y′ has changed, so if one was, two were, and three half
 *       waves lie between the guesses. But in s = ∫dx/σ the equation becomes u″ + Ru = 0, with R =
 *       (λ − τ′/2 + σ″/2)σ − (τ − σ′)²/4, so by Sturm's comparison a half wave is at least π/√max R
 *       long, and the guesses are checked to be closer than three of those.
 * </ol>
 *
 * <p>Where a step proves too little, the guess gets an anchor of its own. The zeros of y and y′
 * interlace, so the anchor's count is the zero's index.
 */
public final class March {
  /** 9π², less a margin for the distance of each guess from its zero. */
  private static final int THREE_HALF_WAVES_SQUARED = 80;

  /** The most |hτ/σ| of one step. The bounds on its series grow exponentially with it. */
  private static final double MAX_DRIFT = 48;

  private static final int LEAST_GUESS_BITS = 32;
  private static final int MOST_GUESS_BITS = 70;

  /** Where even the best guess would need polishing, a short one makes the legs cheaper. */
  private static final int SHORT_GUESS_BITS = 48;

  /** The way from a guess to the next. It has no transfer if a zero might hide on it. */
  public record Leg(Site start, Enclosure end, Optional<Transfer> transfer) {}

  /** A guess that is proved to lie very near the zero of that index, and the way on from it. */
  public record Station(int index, Leg onward, State state) {}

  /** A node of the Gauss rule, and its weight. */
  public record Zero(Enclosure node, Enclosure weight) {}

  private final Pearson pearson;
  private final int target;
  private final int bits;
  private final int guessBits;
  private final Enclosures field;
  private final Equation<Enclosure> equation;
  private final Enclosure weightConstant;

  /** For nodes and weights of about that many accurate bits. */
  public March(Pearson pearson, int target) {
    this.pearson = pearson;
    this.target = target;
    this.bits = target + Integers.bitLength(pearson.degree()) + 12;
    int enough = Math.max(target / 2 + 10, LEAST_GUESS_BITS);
    this.guessBits = enough <= MOST_GUESS_BITS ? enough : SHORT_GUESS_BITS;
    // Room for exact products of the guesses, and for all that a step may lose.
    this.field = Enclosures.rigorous(bits + 256);
    Rational multiple = pearson.denominator();
    this.equation = pearson.in(field, Scalar.of(multiple));
    this.weightConstant =
        field.multiply(field.of(multiple), pearson.weightConstant(Enclosures.rigorous(bits + 16)));
  }

  /** Where the scout stands, cut short. The last bit is set, to stay off points of symmetry. */
  public Enclosure guess(Scout scout) {
    Enclosure x = WideArithmetic.COMPENSATED.enclose(scout.node());
    long unit = (long) -Math.getExponent(scout.rate()) - guessBits;
    BigInteger whole = x.midpoint().shiftLeft(x.isExactZero() ? 0 : (int) (x.exponent() - unit));
    return new Enclosure(whole.setBit(0), 0, unit);
  }

  /**
   * Most of the work. It needs only the guesses, so legs can be computed in any order. The last one
   * ends where it starts.
   */
  public Leg leg(Enclosure from, Enclosure to) {
    Site start = Site.at(equation, from);
    Enclosure h = field.subtract(to, from);
    return new Leg(
        start, to, mayHideZeros(start, h) ? Optional.empty() : Optional.of(way(start, h)));
  }

  /** Proves the leg's start on its own, in time up to proportional to the degree. */
  public Station anchored(Leg leg, int index) {
    Enclosures anchoring = Enclosures.rigorous(bits + guessBits + 64);
    Anchor<Enclosure> anchor = Anchor.at(anchoring, pearson, leg.start().x());
    State state = new State(anchor.value(), anchor.slope());
    if (anchor.turnsBelow() != index || !leg.start().isNearZero(state)) {
      throw new ImpreciseException("the march lost its way at node " + index);
    }
    return new Station(index, leg, state);
  }

  /** Proves the leg's start to be the next zero after the station's. */
  public Station next(Station station, Leg leg) {
    Optional<Transfer> transfer = station.onward().transfer();
    if (transfer.isPresent() && station.onward().end().equals(leg.start().x())) {
      State state = transfer.get().apply(field, station.state());
      if (leg.start().isNearZero(state)
          && state.slope().midpoint().signum() != station.state().slope().midpoint().signum()
          && state.slope().accurateBits() >= target) {
        return new Station(station.index() + 1, leg, state);
      }
    }
    return anchored(leg, station.index() + 1);
  }

  /** Each of Halley's steps triples the accuracy, and half the target is enough. */
  public Zero zero(Station station) {
    Site site = station.onward().start();
    State state = station.state();
    int enough = target / 2;
    for (long near = site.nearness(state); near < enough && state.value().hasSign(); ) {
      Interruption.check();
      Enclosure h = site.halley(state, (int) Math.min(2 * near, enough - near) + 8);
      state = TaylorStep.of(equation, site, h, bits).apply(field, state);
      site = Site.at(equation, field.add(site.x(), h));
      if (site.nearness(state) <= near) {
        break;
      }
      near = site.nearness(state);
    }
    return site.zero(Enclosures.rigorous(bits), field, state, weightConstant);
  }

  /**
   * In the terms of {@link TaylorStep}, and with t from 0 to 1 along the leg, σ is σ_0(1 + Bt +
   * Et²) and h²R/σ_0² is a concave parabola. ∫dx/σ is at most h/√(σ_0 σ_1). The numbers are within
   * 2^−48 of these doubles, and the margins are far wider.
   */
  private boolean mayHideZeros(Site start, Enclosure length) {
    double h = length.toDouble(0);
    double unit = h / start.sigma().toDouble(0);
    double b = unit * start.sigmaSlope().toDouble(0);
    double e = unit * h * equation.sigma2().toDouble(0);
    double drift = h * start.drift() - b;
    double driftRise = unit * h * equation.tau1().toDouble(0) - 2 * e;
    double level = unit * h * equation.lambda().toDouble(0) - driftRise / 2;
    double widening = 1 + b + e;
    double atStart = level - drift * drift / 4;
    double atEnd = level * widening - (drift + driftRise) * (drift + driftRise) / 4;
    double bulge = (driftRise * driftRise / 4 - level * e) / 4;
    double spread = 1 + Math.abs(b) + Math.abs(e);
    double reach = spread + Math.abs(drift) + Math.abs(driftRise);
    double most = Math.max(atStart, atEnd) + bulge + 0x1p-30 * (level * spread + reach * reach);
    return !(h > 0
        && widening > 0x1p-20 * spread
        && widening < 0x1p20
        && most < THREE_HALF_WAVES_SQUARED * widening);
  }

  /** In one step, or near the ends in several. */
  private Transfer way(Site from, Enclosure length) {
    Transfer whole = null;
    Enclosure rest = length;
    for (Site site = from; ; ) {
      double limit =
          Math.min(pearson.room(site.x().toDouble(0)) / 3, MAX_DRIFT / Math.abs(site.drift()));
      boolean last = rest.toDouble(0) <= limit;
      Enclosure h = last ? rest : Enclosures.plain(8).round(Enclosure.ofDouble(limit));
      Transfer step = TaylorStep.of(equation, site, h, last && whole == null ? bits : bits + 64);
      whole = whole == null ? step : step.after(field, whole);
      if (last) {
        return whole;
      }
      Interruption.check();
      site = Site.at(equation, field.add(site.x(), h));
      rest = field.subtract(rest, h);
    }
  }
}
