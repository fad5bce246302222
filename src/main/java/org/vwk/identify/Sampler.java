package org.vwk.identify;

import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.AtomsShape;
import org.vwk.law.internal.BetaShape;
import org.vwk.law.internal.BinomialShape;
import org.vwk.law.internal.GammaShape;
import org.vwk.law.internal.HahnShape;
import org.vwk.law.internal.LaplaceShape;
import org.vwk.law.internal.LatticeShape;
import org.vwk.law.internal.LogNormalShape;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.MomentsShape;
import org.vwk.law.internal.NegativeBinomialShape;
import org.vwk.law.internal.NormalShape;
import org.vwk.law.internal.PoissonShape;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.StudentShape;
import org.vwk.syntax.Scalar;

/** Draws from a law, in doubles. A seed gives the same bits on every JDK and machine. Immutable. */
public final class Sampler {
  /** Up to here doubles count exactly, with room to spare. */
  private static final double LARGEST_COUNT = 1e15;

  private static final int MAX_TABLE = 4_000_000;
  private static final double NEGLIGIBLE_MASS = 1e-20;

  private final ToDoubleFunction<Variates> draw;

  private Sampler(ToDoubleFunction<Variates> draw) {
    this.draw = draw;
  }

  /** Refuses symbols, and a list of moments that more than one law has. */
  public static Sampler of(Law law) {
    return new Sampler(drawFrom(AffineLaw.of(law)));
  }

  public double[] draw(int count, long seed) {
    if (count < 0) {
      throw new RefusedException("cannot draw " + count + " samples; give a count from 0");
    }
    return draw(count, new Variates(seed, 0));
  }

  double[] draw(int count, Variates variates) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      Interruption.check();
      values[i] = draw.applyAsDouble(variates) + 0.0;
      if (!Double.isFinite(values[i])) {
        throw new RefusedException(
            "a draw from this law is too large for a double; rescale the law");
      }
    }
    return values;
  }

  private static ToDoubleFunction<Variates> drawFrom(AffineLaw law) {
    double scale = number(law.scale());
    double shift = number(law.shift());
    if (law.shape() instanceof AtomsShape atoms) {
      double[] points =
          atoms.atoms().stream()
              .mapToDouble(x -> number(x.multiply(law.scale()).add(law.shift())))
              .toArray();
      double[] totals = totals(atoms.weights().stream().mapToDouble(Sampler::number));
      return random -> points[random.choice(totals)];
    }
    if (law.shape() instanceof MixtureShape mixture) {
      List<ToDoubleFunction<Variates>> parts =
          mixture.components().stream()
              .map(part -> drawFrom(part.image(law.scale(), law.shift())))
              .toList();
      double[] totals = totals(mixture.weights().stream().mapToDouble(Sampler::number));
      return random -> parts.get(random.choice(totals)).applyAsDouble(random);
    }
    if (law.shape() instanceof MomentsShape) {
      return fromMoments(law);
    }
    if (!(law.shape() instanceof LatticeShape lattice)) {
      ToDoubleFunction<Variates> standard = continuous(law.shape());
      return random -> scale * standard.applyAsDouble(random) + shift;
    }
    // Over a common denominator, so that three steps of 1/10 give 0.3 and not a neighbour of it.
    ToDoubleFunction<Variates> count = lattice(lattice);
    BigInteger common =
        Integers.commonDenominator(
            Stream.of(law.scale(), law.shift()).flatMap(x -> x.asRational().stream()).toList());
    Scalar unit =
        common.doubleValue() > LARGEST_COUNT ? Scalar.ONE : Scalar.of(Rational.of(common));
    double step = number(law.scale().multiply(unit));
    double start = number(law.shift().multiply(unit));
    double divisor = number(unit);
    return random -> (step * count.applyAsDouble(random) + start) / divisor;
  }

  private static ToDoubleFunction<Variates> continuous(Shape shape) {
    if (shape instanceof GammaShape gamma) {
      double k = number(gamma.shape());
      return random -> random.gamma(k);
    }
    if (shape instanceof BetaShape beta) {
      double a = number(beta.a());
      double b = number(beta.b());
      return random -> random.beta(a, b);
    }
    if (shape instanceof StudentShape student) {
      double half = number(student.df()) / 2;
      return random -> random.normal() / Math.sqrt(random.gamma(half) / half);
    }
    if (shape instanceof LogNormalShape lognormal) {
      double sigma = number(lognormal.sigma());
      return random -> StrictMath.exp(sigma * random.normal());
    }
    if (shape instanceof LaplaceShape) {
      return random -> Math.copySign(random.exponential(), random.uniform() - 0.5);
    }
    if (shape instanceof NormalShape) {
      return Variates::normal;
    }
    throw new RefusedException("this law cannot be sampled");
  }

  private static ToDoubleFunction<Variates> lattice(LatticeShape shape) {
    if (shape instanceof BinomialShape binomial) {
      double trials = count(binomial.n());
      double p = number(binomial.p());
      return random -> random.binomial(trials, p);
    }
    if (shape instanceof PoissonShape poisson) {
      double rate = count(poisson.rate());
      return random -> random.poisson(rate);
    }
    if (shape instanceof NegativeBinomialShape negative) {
      double r = number(negative.r());
      double odds = count(negative.mean()) / r;
      return random -> random.poisson(odds * random.gamma(r));
    }
    HahnShape hahn = (HahnShape) shape;
    double trials = count(hahn.n());
    double a = number(hahn.a());
    double b = number(hahn.b());
    return a > 0
        ? random -> random.binomial(trials, random.beta(a, b))
        : hypergeometric(trials, count(hahn.a().negate()), count(hahn.b().negate()));
  }

  /** From a table of the masses, outward from the mode until they vanish. */
  private static ToDoubleFunction<Variates> hypergeometric(double draws, double good, double bad) {
    DoubleUnaryOperator ratio = k -> (good - k) / (k + 1) * (draws - k) / (bad - draws + k + 1);
    double lowest = Math.max(draws - bad, 0);
    double highest = Math.min(draws, good);
    double mode =
        Math.max(
            lowest, Math.min(Math.floor((draws + 1) * (good + 1) / (good + bad + 2)), highest));
    double first = mode;
    double mass = 1;
    while (first > lowest && mass > NEGLIGIBLE_MASS) {
      if (mode - first > MAX_TABLE) {
        throw new RefusedException(
            "this hypergeometric law is too wide to sample; use the binomial or the normal law");
      }
      first--;
      mass /= ratio.applyAsDouble(first);
    }
    DoubleStream.Builder masses = DoubleStream.builder();
    for (double k = first; k <= highest && (k <= mode || mass > NEGLIGIBLE_MASS); k++) {
      masses.add(mass);
      mass *= ratio.applyAsDouble(k);
    }
    double start = first;
    double[] totals = totals(masses.build());
    return random -> start + random.choice(totals);
  }

  /** Moments fix a law only when they pin it to finitely many points: its own Gauss rule. */
  private static ToDoubleFunction<Variates> fromMoments(AffineLaw law) {
    if (law.supportSize().isEmpty()) {
      throw new RefusedException(
          "many laws have these moments, so there is none to sample; give a named, discrete or sample law");
    }
    int size = (int) law.supportSize().getAsLong();
    double mean = number(law.mean());
    if (size == 1) {
      return random -> mean;
    }
    WideArithmetic wide = WideArithmetic.COMPENSATED;
    RecurrenceTerms<Wide> terms = Routes.toOrder(wide, law, 2 * size - 1);
    EigenDecompositionSymmetric jacobi =
        new EigenDecompositionSymmetric(
            terms.offsets().stream().mapToDouble(wide::toDouble).toArray(),
            terms.beta().stream().skip(1).map(wide::sqrt).mapToDouble(wide::toDouble).toArray());
    double[] points = jacobi.getEigenvalues();
    double[] totals =
        totals(
            IntStream.range(0, size)
                .mapToDouble(i -> jacobi.getEigenvector(i).getEntry(0))
                .map(v -> v * v));
    return random -> mean + points[random.choice(totals)];
  }

  private static double[] totals(DoubleStream weights) {
    double[] totals = weights.toArray();
    for (int i = 1; i < totals.length; i++) {
      totals[i] += totals[i - 1];
    }
    return totals;
  }

  private static double count(Scalar value) {
    double count = number(value);
    if (count > LARGEST_COUNT) {
      throw new RefusedException(
          "counts above 1e15 cannot be sampled in doubles; use a normal law instead");
    }
    return count;
  }

  private static double number(Scalar value) {
    double number = Backends.nearest(Backends.requireNumeric(value));
    if (!Double.isFinite(number) || (number == 0 && value.signum().orElseThrow() != 0)) {
      throw new RefusedException(
          "a parameter of this law is beyond the range of doubles; rescale the law");
    }
    return number;
  }
}
