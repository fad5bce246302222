package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;

/**
 * Proved enclosures of the nodes and weights of a Gauss rule with n ≥ 2 nodes.
 *
 * <p>Newton's method only guesses. The proof is one pass of the recurrence at each guess y, in
 * interval arithmetic, which gives π_n(y) and S = h Σ_(k&lt;n) ψ_k(y)², where h = β_1 ⋯ β_(n−1).
 *
 * <ol>
 *   <li>The vector (ψ_k(y)) leaves the Jacobi matrix a relative residual δ = |π_n(y)|/√S, so a node
 *       lies within δ of y. When the n intervals are disjoint, each holds exactly one node.
 *   <li>With the Lagrange polynomials l_j of the nodes, S/h = Σ l_j(y)²/w_j. If the other nodes are
 *       at least g away, their terms are at most (δ/g)² of the sum, and l_i(y) is a product of n −
 *       1 factors within δ/g of 1. So w_i = (1 ± 4nδ/g) h/S, once nδ/g ≤ 1/8.
 * </ol>
 */
final class EnclosedRule {
  /** The precision at which a node that may be zero is worth an expensive exact test. */
  private static final int BITS_TO_SUSPECT_ZERO = 4000;

  /**
   * A node lies within 2^errorBits of mean + guess, and inside {@code node}. Where {@code atZero},
   * an exact test has shown that some node is 0.
   */
  private record Located(
      Enclosure guess, long errorBits, Enclosure node, Enclosure weight, boolean atZero) {}

  private final int size;
  private final int target;
  private final int sizeBits;
  private final ExactTests exact;
  private final EnclosedTerms terms;

  private EnclosedRule(AffineLaw law, int size, int target, ExactTests exact) {
    this.size = size;
    this.target = target;
    this.sizeBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
    this.exact = exact;
    this.terms = new EnclosedTerms(law, size, exact);
  }

  /**
   * Each number has about that many accurate bits, except a node that cannot be told from zero
   * where the recurrence is not exact.
   */
  static Rule<Enclosure> of(AffineLaw law, int size, int accurateBits, ExactTests exact) {
    EnclosedRule rule = new EnclosedRule(law, size, accurateBits, exact);
    int first = accurateBits + 4 * rule.sizeBits + 32;
    for (int bits = first; ; bits = EnclosedTerms.requireWithinLimit(2 * bits)) {
      Optional<Rule<Enclosure>> proved = rule.attempt(bits, bits == first);
      if (proved.isPresent()) {
        return proved.get();
      }
    }
  }

  private Optional<Rule<Enclosure>> attempt(int bits, boolean tryDoubles) {
    boolean symmetric =
        terms.rigorous(proofBits(bits)).offsets().stream().allMatch(Enclosure::isExactZero);
    try {
      List<Enclosure> starts = starts(bits, tryDoubles);
      List<Located> located = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        int mirror = size - 1 - i;
        long gapBits = gapBits(starts, i);
        if (!symmetric || i < mirror) {
          located.add(locate(starts.get(i), gapBits, bits));
        } else if (i == mirror) {
          located.add(locate(Enclosure.ZERO, gapBits, bits));
        } else {
          located.add(reflect(located.get(mirror), gapBits, bits));
        }
      }
      return Optional.of(prove(located, Enclosures.rigorous(bits)));
    } catch (ImpreciseException notSeparated) {
      return Optional.empty();
    }
  }

  /** Interval arithmetic overestimates the recurrence's errors, typically by 1 + √2 a step. */
  private int proofBits(int bits) {
    return bits + 3 * size / 2;
  }

  private List<Enclosure> starts(int bits, boolean tryDoubles) {
    Enclosures field = Enclosures.plain(bits);
    RecurrenceTerms<Enclosure> plain = terms.plain(bits);
    long unit = plain.beta().get(1).upperBits() / 2;
    Optional<double[]> rough =
        tryDoubles
            ? RoughNodes.of(
                plain.offsets().stream().mapToDouble(a -> a.toDouble(unit)).toArray(),
                plain.beta().stream().mapToDouble(b -> b.toDouble(2 * unit)).toArray())
            : Optional.empty();
    if (rough.isEmpty()) {
      return Bisection.nodes(field, plain);
    }
    return Arrays.stream(rough.get())
        .mapToObj(x -> field.multiply(field.of(Rational.ofDouble(x)), Enclosure.powerOfTwo(unit)))
        .toList();
  }

  /** 2 to this power is at most the distance to either neighbour, which must be in order. */
  private long gapBits(List<Enclosure> points, int index) {
    long least = Long.MAX_VALUE;
    for (int k = Math.max(index, 1); k <= Math.min(index + 1, size - 1); k++) {
      Enclosure left = points.get(k - 1);
      Enclosure right = points.get(k);
      int bits = Math.max(left.midpoint().bitLength(), right.midpoint().bitLength()) + 8;
      Enclosures field = Enclosures.rigorous(Math.max(bits, target));
      Enclosure gap = field.subtract(right, left);
      if (field.signum(gap) <= 0) {
        throw new ImpreciseException("two guesses lead to one node");
      }
      least = Math.min(least, gap.lowerBits());
    }
    return least;
  }

  private Located reflect(Located other, long gapBits, int bits) {
    Enclosure guess = other.guess().negate();
    Enclosure node = node(guess, other.errorBits(), bits);
    return isSharp(node)
        ? new Located(guess, other.errorBits(), node, other.weight(), false)
        : locate(guess, gapBits, bits);
  }

  private Located locate(Enclosure start, long gapBits, int firstBits) {
    Enclosure guess = start;
    for (int bits = firstBits; ; bits = EnclosedTerms.requireWithinLimit(2 * bits)) {
      guess = newton(guess, gapBits, bits);
      Optional<Located> found =
          enclose(guess, bits)
              .filter(it -> it.errorBits() + sizeBits + target + 8 <= gapBits)
              .filter(it -> it.weight().accurateBits() >= target);
      if (found.isEmpty()) {
        continue;
      }
      Located located = found.get();
      if (isSharp(located.node())) {
        return located;
      }
      if (!located.node().hasSign() && (exact.isCheap() || bits > BITS_TO_SUSPECT_ZERO)) {
        Optional<Boolean> zero = exact.isNode(Rational.ZERO);
        if (zero.orElse(false) && located.node().upperBits() + 16 < gapBits) {
          return new Located(guess, located.errorBits(), located.node(), located.weight(), true);
        }
        if (zero.isEmpty() && located.node().upperBits() < -target) {
          return located;
        }
      }
    }
  }

  private boolean isSharp(Enclosure node) {
    return node.isExactZero() || (node.hasSign() && node.accurateBits() >= target);
  }

  private Enclosure newton(Enclosure start, long gapBits, int bits) {
    Enclosures field = Enclosures.plain(bits);
    RecurrenceTerms<Enclosure> plain = terms.plain(bits);
    Enclosure y = start;
    for (long previousStep = Long.MAX_VALUE; ; ) {
      Interruption.check();
      Enclosure before = Enclosure.ZERO;
      Enclosure value = field.one();
      Enclosure slopeBefore = Enclosure.ZERO;
      Enclosure slope = Enclosure.ZERO;
      for (int k = 0; k < size; k++) {
        Enclosure factor = field.subtract(y, plain.offsets().get(k));
        Enclosure beta = plain.beta().get(k);
        Enclosure nextSlope =
            field.add(value, field.differenceOfProducts(factor, slope, beta, slopeBefore));
        Enclosure nextValue = field.differenceOfProducts(factor, value, beta, before);
        slopeBefore = slope;
        slope = nextSlope;
        before = value;
        value = nextValue;
      }
      Enclosure step = field.divide(value, slope);
      if (step.upperBits() >= previousStep) {
        return y;
      }
      y = field.subtract(y, step);
      previousStep = step.upperBits();
      if (previousStep < gapBits - bits / 2) {
        return y;
      }
    }
  }

  private Optional<Located> enclose(Enclosure y, int bits) {
    Enclosures field = Enclosures.rigorous(proofBits(bits));
    // Sums and products of positive numbers lose nothing, and need no more than the target.
    Enclosures coarse = Enclosures.rigorous(target + sizeBits + 16);
    RecurrenceTerms<Enclosure> enclosed = terms.rigorous(proofBits(bits));
    Enclosure before = Enclosure.ZERO;
    Enclosure value = field.one();
    Enclosure sum = Enclosure.ZERO;
    Enclosure norm = field.one();
    for (int k = 0; k < size; k++) {
      Enclosure beta = enclosed.beta().get(k);
      Enclosure shortBeta = coarse.round(beta);
      sum = coarse.add(coarse.multiply(sum, shortBeta), coarse.square(coarse.round(value)));
      norm = coarse.multiply(norm, shortBeta);
      Enclosure nextValue =
          field.differenceOfProducts(
              field.subtract(y, enclosed.offsets().get(k)), value, beta, before);
      before = value;
      value = nextValue;
    }
    if (!sum.hasSign()) {
      return Optional.empty();
    }
    long errorBits = value.upperBits() - Math.floorDiv(sum.lowerBits(), 2);
    return Optional.of(
        new Located(y, errorBits, node(y, errorBits, bits), coarse.divide(norm, sum), false));
  }

  private Enclosure node(Enclosure guess, long errorBits, int bits) {
    Enclosures field = Enclosures.rigorous(proofBits(bits));
    Enclosure mean = terms.rigorous(proofBits(bits)).mean();
    return field.add(field.add(mean, guess), Enclosure.error(errorBits));
  }

  /** Confirms that the intervals are far apart, and widens each weight by 4nδ/g. */
  private Rule<Enclosure> prove(List<Located> located, Enclosures field) {
    List<Enclosure> guesses = located.stream().map(Located::guess).toList();
    List<Enclosure> weights = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Located each = located.get(i);
      // Every δ is under a quarter of the distance to each neighbour, so half of that is left.
      long gapBits = gapBits(guesses, i) - 1;
      long spreadBits = each.errorBits() + sizeBits - gapBits;
      if (spreadBits > -target / 2 || (each.atZero() && each.node().upperBits() >= gapBits)) {
        throw new ImpreciseException("two intervals are too close");
      }
      Enclosure factor = field.add(field.one(), Enclosure.error(spreadBits + 2));
      weights.add(field.multiply(each.weight(), factor));
    }
    return new Rule<>(
        located.stream().map(each -> each.atZero() ? Enclosure.ZERO : each.node()).toList(),
        weights);
  }
}
