package org.vwk.askey.internal.proof.terms;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/** A factor that is no rational function. Atoms of one kind are tied by contiguous relations. */
public sealed interface Atom {
  /** What it shares with the atoms whose arguments differ from its own by whole numbers. */
  List<?> kind();

  /** Γ, at no pole, and so never zero. */
  record Gamma(Shifted at) implements Atom {
    @Override
    public List<?> kind() {
      return List.of("gamma", at.origin());
    }
  }

  /**
   * Σ<sub>j</sub> (−n)<sub>sj</sub> ∏ (a)<sub>j</sub> ∏ (b + j)<sub>n−j</sub> z<sup>j</sup>/j!, for
   * a degree n ≥ 0: a terminating hypergeometric series times its divisors (b)<sub>n</sub>, and so
   * a polynomial in every a, b and z.
   *
   * @param stride s, which is 2 for Hermite's series and otherwise 1
   */
  record Series(Linear degree, int stride, List<Shifted> upper, List<Shifted> lower, Symbolic z)
      implements Atom {
    /** The stride of a q-series, with q<sup>−n</sup> for (−n) and without the factors in b. */
    public static final int BASIC = 0;

    public Series {
      upper = upper.stream().sorted().toList();
      lower = lower.stream().sorted().toList();
    }

    @Override
    public List<?> kind() {
      return List.of(degree.slopes(), stride, origins(upper), origins(lower), z);
    }

    /** The upper ones, and then the lower. */
    public List<Shifted> parameters() {
      return Lists.concat(upper, lower);
    }

    /** The shifts that lead to another of its kind: in the degree, and then in each parameter. */
    public LongStream steps(Series other) {
      List<Shifted> before = parameters();
      List<Shifted> after = other.parameters();
      return LongStream.concat(
          LongStream.of(other.degree.constant() - degree.constant()),
          IntStream.range(0, before.size())
              .mapToLong(i -> after.get(i).shift() - before.get(i).shift()));
    }

    long distance(Series other) {
      return steps(other).map(Math::abs).sum();
    }

    private static List<Integer> origins(List<Shifted> parameters) {
      return parameters.stream().map(Shifted::origin).toList();
    }
  }

  /** A positive base, or {@link #E}, to a real exponent that has symbols in it. Never zero. */
  record Power(Symbolic base, Symbolic exponent) implements Atom {
    public static final String E = "exp(1)";

    @Override
    public List<?> kind() {
      return List.of(this);
    }
  }

  /** The law's monic orthogonal polynomial, of a degree that is not negative. */
  record Monic(Linear degree, Symbolic x) implements Atom {
    @Override
    public List<?> kind() {
      return degree.isConstant() ? List.of() : List.of(degree.slopes(), x);
    }
  }

  /** The mean square of that polynomial, which is positive. */
  record Norm(Linear degree) implements Atom {
    @Override
    public List<?> kind() {
      return List.of();
    }
  }
}
