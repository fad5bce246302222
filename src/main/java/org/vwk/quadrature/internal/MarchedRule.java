package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.Routes;
import org.vwk.law.internal.AffineLaw;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.quadrature.internal.march.Cosines;
import org.vwk.quadrature.internal.march.FixedEnds;
import org.vwk.quadrature.internal.march.March;
import org.vwk.quadrature.internal.march.Scout;
import org.vwk.syntax.Scalar;

/**
 * The Gauss rule of a normal, gamma or beta law, or its rule with {@link FixedEnds}, in linear
 * time. A march starts at an end of the support and never approaches the other, where the equation
 * is singular: a beta law takes two.
 */
final class MarchedRule implements Scheme {
  private static final WideArithmetic WIDE = WideArithmetic.COMPENSATED;

  /** That many points z from the left, a fixed 0 first, as the nodes offset + factor · z. */
  private record Sweep(FixedEnds ends, int count, Scalar offset, Scalar factor, boolean ascends) {
    /** The step that reaches the first zero. */
    int firstZero() {
      return ends.atZero() ? 1 : 0;
    }

    Scalar at(Scalar z) {
      return offset.add(factor.multiply(z));
    }
  }

  /** A leg of the march before it is computed; the last ends where it starts. */
  private record Guesses(Enclosure from, Enclosure to) {}

  private final AffineLaw law;
  private final int size;
  private final List<Scalar> fixed;
  private final boolean symmetric;
  private final boolean chebyshev;
  private final List<Sweep> sweeps = new ArrayList<>();
  private final Scheme byMatrix;

  /** The fixed nodes are the ends in the law's own variable, ascending. */
  MarchedRule(AffineLaw law, FixedEnds ends, List<Scalar> fixed) {
    List<Scalar> shapes = ends.whole().shapes();
    this.law = law;
    this.size = ends.whole().degree();
    this.fixed = fixed;
    this.chebyshev = Cosines.applies(ends.whole()) && Cosines.applies(ends.inner());
    this.symmetric =
        shapes.isEmpty() || (ends.whole().isSymmetricBeta() && ends.atZero() == ends.atOne());
    this.byMatrix = new MatrixRule(new LawMatrix(law, size, fixed, symmetric));
    boolean rising = law.scale().signum().orElseThrow() > 0;
    if (shapes.size() < 2) {
      Scalar factor = symmetric && !rising ? law.scale().negate() : law.scale();
      sweeps.add(new Sweep(ends, distinct(), law.shift(), factor, rising || symmetric));
      return;
    }
    int left =
        symmetric
            ? (rising ? distinct() : 0)
            : Scout.zerosBelowHalf(ends.inner()) + (ends.atZero() ? 1 : 0);
    Scalar end = law.shift().add(law.scale());
    sweeps.add(new Sweep(ends, left, law.shift(), law.scale(), rising));
    sweeps.add(
        rising ? 1 : 0,
        new Sweep(ends.reflected(), distinct() - left, end, law.scale().negate(), !rising));
  }

  @Override
  public AffineLaw law() {
    return law;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  @Override
  public Rule<Surd> exact() {
    return byMatrix.exact();
  }

  @Override
  public <T> Rule<T> floating(Floating<T> field) {
    return whole(WIDE, scouted()).map(number -> field.ofEnclosure(WIDE.enclose(number)));
  }

  /** The {@link #distinct} nodes in pairs of doubles, in the order of {@link #tasks}. */
  Iterator<Node<Wide>> scouted() {
    return eachSweep(
        sweep -> new Placing<>(WIDE, sweep).end(),
        sweep -> {
          Scout scout = Scout.of(sweep.ends().inner());
          Wide constant = Scout.weightConstant(sweep.ends().inner());
          Placing<Wide> placing = new Placing<>(WIDE, sweep);
          return step -> {
            scout.advance();
            return placing.node(step, scout.node(), scout.weight(constant));
          };
        });
  }

  @Override
  public Iterator<Supplier<Node<Enclosure>>> tasks(int bits) {
    return eachSweep(
        sweep -> () -> enclose(turned(sweep, 0), bits), sweep -> new Proving(sweep, bits)::next);
  }

  @Override
  public int batch(int bits) {
    return Math.max(20_000 / bits, 1);
  }

  /** The scout walks there, and an anchor proves that one zero. */
  @Override
  public Node<Enclosure> enclose(int index, int bits) {
    Enclosures field = Enclosures.rigorous(bits + PLACING_BITS);
    if (index >= distinct()) {
      Node<Enclosure> image = enclose(size - 1 - index, bits);
      Enclosure x = field.subtract(centre().in(field).timesPowerOfTwo(1), image.x());
      return new Node<>(index, x, image.weight());
    }
    Sweep sweep = sweepOf(index);
    int step = turned(sweep, index);
    Placing<Enclosure> placing = new Placing<>(field, sweep);
    int zeros = step - sweep.firstZero();
    if (zeros < 0) {
      return placing.end();
    }
    Scout scout = Scout.of(sweep.ends().inner());
    for (int i = 0; i <= zeros; i++) {
      scout.advance();
    }
    March march = new March(sweep.ends().inner(), bits);
    Enclosure guess = march.guess(scout);
    March.Zero zero = march.zero(march.anchored(march.leg(guess, guess), zeros));
    return placing.node(step, zero.node(), zero.weight());
  }

  @Override
  public Optional<Boolean> isNode(Rational x, boolean atAnyCost) {
    return size > Routes.MAX_DEGREE ? Optional.empty() : byMatrix.isNode(x, atAnyCost);
  }

  @Override
  public List<Surd> polynomial() {
    return byMatrix.polynomial();
  }

  @Override
  public List<Scalar> fixed() {
    return fixed;
  }

  @Override
  public Optional<Scalar> knownNode(int index) {
    Sweep sweep = sweepOf(index);
    int zeros = turned(sweep, index) - sweep.firstZero();
    if (zeros < 0) {
      return Optional.of(fixed.get(index == 0 ? 0 : fixed.size() - 1));
    }
    if (chebyshev) {
      return Cosines.node(sweep.ends().inner(), zeros).map(z -> sweep.at(Scalar.of(z)));
    }
    // Radau's other nodes may be symmetric, though the rule is not.
    boolean half =
        fixed.size() == 1 && 2 * zeros + 2 == size && sweep.ends().inner().isSymmetricBeta();
    return half ? Optional.of(sweep.at(Scalar.of(1, 2))) : Scheme.super.knownNode(index);
  }

  @Override
  public Optional<Rational> knownWeight(int index) {
    Sweep sweep = sweepOf(index);
    int zeros = turned(sweep, index) - sweep.firstZero();
    if (zeros < 0) {
      return NodePolynomial.whereExact(() -> sweep.ends().weightAtZero(Arithmetics.exact()))
          .flatMap(Surd::asRational);
    }
    return chebyshev ? Cosines.weight(sweep.ends(), zeros) : Optional.empty();
  }

  private Sweep sweepOf(int index) {
    return sweeps.get(index < sweeps.get(0).count() ? 0 : sweeps.size() - 1);
  }

  /** From the number of a step to the index of its node, and back. */
  private int turned(Sweep sweep, int place) {
    return sweep.ascends() ? place : size - 1 - place;
  }

  /** Starts each sweep when its turn comes, and asks it for its fixed end and then its zeros. */
  private <R> Iterator<R> eachSweep(Function<Sweep, R> end, Function<Sweep, IntFunction<R>> start) {
    return new Iterator<>() {
      private @Nullable IntFunction<R> steps;
      private int done;

      @Override
      public boolean hasNext() {
        return done < distinct();
      }

      @Override
      public R next() {
        Sweep sweep = sweepOf(done);
        int step = done < sweeps.get(0).count() ? done : done - sweeps.get(0).count();
        done++;
        if (step < sweep.firstZero()) {
          return end.apply(sweep);
        }
        if (steps == null || step == sweep.firstZero()) {
          steps = start.apply(sweep);
        }
        return steps.apply(step);
      }
    };
  }

  private final class Placing<T> {
    private final Arithmetic<T> field;
    private final Sweep sweep;
    private final T offset;
    private final T factor;
    private final BinaryOperator<T> innerWeight;

    Placing(Arithmetic<T> field, Sweep sweep) {
      this.field = field;
      this.sweep = sweep;
      this.offset = sweep.offset().in(field);
      this.factor = sweep.factor().in(field);
      this.innerWeight = sweep.ends().innerWeight(field);
    }

    Node<T> end() {
      return new Node<>(turned(sweep, 0), offset, sweep.ends().weightAtZero(field));
    }

    Node<T> node(int step, T zero, T weight) {
      T x = field.add(offset, field.multiply(factor, zero));
      return new Node<>(turned(sweep, step), x, innerWeight.apply(zero, weight));
    }
  }

  /** Guesses on the caller's thread, computes the legs on all, and joins them on the caller's. */
  private final class Proving implements Iterator<Guesses> {
    private final Sweep sweep;
    private final Scout scout;
    private final March march;
    private final Placing<Enclosure> placing;
    private final Iterator<March.Leg> legs;
    private Enclosure last;
    private March.@Nullable Station station;
    private int guessed;

    Proving(Sweep sweep, int bits) {
      this.sweep = sweep;
      this.scout = Scout.of(sweep.ends().inner());
      this.march = new March(sweep.ends().inner(), bits);
      this.placing = new Placing<>(Enclosures.rigorous(bits + PLACING_BITS), sweep);
      this.guessed = sweep.firstZero();
      scout.advance();
      this.last = march.guess(scout);
      this.legs = Workers.map(this, batch(bits), pair -> march.leg(pair.from(), pair.to()));
    }

    @Override
    public boolean hasNext() {
      return guessed < sweep.count();
    }

    @Override
    public Guesses next() {
      Enclosure from = last;
      if (++guessed < sweep.count()) {
        scout.advance();
        last = march.guess(scout);
      }
      return new Guesses(from, last);
    }

    Supplier<Node<Enclosure>> next(int step) {
      March.Station reached =
          station == null ? march.anchored(legs.next(), 0) : march.next(station, legs.next());
      station = reached;
      return () -> {
        March.Zero zero = march.zero(reached);
        return placing.node(step, zero.node(), zero.weight());
      };
    }
  }
}
