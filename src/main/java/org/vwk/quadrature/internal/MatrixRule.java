package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.basis.internal.StableValues;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.law.internal.Scalars;
import org.vwk.quadrature.internal.eigen.FloatingRule;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.quadrature.internal.eigen.NodeGuesses;
import org.vwk.quadrature.internal.eigen.NodeGuesses.Guess;
import org.vwk.quadrature.internal.eigen.QuickProof;
import org.vwk.quadrature.internal.eigen.RuleProof;
import org.vwk.syntax.Scalar;

/**
 * The Gauss rule of any Jacobi matrix, in time proportional to its size for each node. Guesses and
 * precision improve until {@link RuleProof} accepts them.
 */
final class MatrixRule implements Scheme {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final int MOST_QUICK_BITS = 90;

  /** π_n and its derivative at a point. */
  private record Tangent(Surd value, Surd slope) {}

  private final JacobiMatrix matrix;
  private final EnclosedTerms enclosed;
  private final int sizeBits;
  private final Map<Integer, Guess> guesses = new ConcurrentHashMap<>();
  private final Map<Rational, Optional<Tangent>> tested = new HashMap<>();
  private @Nullable IntFunction<Guess> starts;
  private volatile @Nullable QuickProof quick;

  /** The precision of the bisection that gave the starts; 0 if doubles gave them. */
  private int startBits;

  MatrixRule(JacobiMatrix matrix) {
    this.matrix = matrix;
    this.enclosed = new EnclosedTerms(matrix);
    this.sizeBits = Integers.bitLength(matrix.size());
  }

  @Override
  public AffineLaw law() {
    return matrix.law();
  }

  @Override
  public int size() {
    return matrix.size();
  }

  @Override
  public boolean isSymmetric() {
    return matrix.symmetric();
  }

  @Override
  public Rule<Surd> exact() {
    return ExactRule.of(matrix);
  }

  @Override
  public <T> Rule<T> floating(Floating<T> field) {
    try {
      return withTinyEnd(field, Rule.of(FloatingRule.of(field, matrix.terms(field))));
    } catch (ImpreciseException trouble) {
      if (!matrix.fixed().isEmpty()) {
        // Enclosures say whether the rule exists at all.
        enclosed.at(firstBits(0));
      }
      throw trouble;
    }
  }

  /**
   * An outer node may be so near a discrete law's point 0 that the mean plus an offset has none of
   * its digits. But the product of all the nodes is ±π_n(0), which has a stable route.
   */
  private <T> Rule<T> withTinyEnd(Floating<T> field, Rule<T> rule) {
    AffineLaw law = law();
    T mean = law.mean().in(field);
    int end = field.signum(mean) > 0 ? 0 : size() - 1;
    List<T> nodes = new ArrayList<>(rule.nodes());
    if (field.log10(nodes.get(end)) > field.log10(mean) - Math.log10(size())
        || !matrix.fixed().isEmpty()
        || !law.isDiscrete()
        || !(matrix.isCheap() || law.points().isPresent())
        || size() >= law.shape().supportSize()) {
      return rule;
    }
    StableValues<T> stable = new StableValues<>(field, law, size());
    T node = field.negate(stable.at(Scalar.ZERO).get(size()));
    for (int i = 0; i < size(); i++) {
      node = field.multiply(node, stable.recurrence().upper().get(i + 1));
      node = i == end ? node : field.divide(node, field.negate(nodes.get(i)));
    }
    nodes.set(end, node);
    return new Rule<>(nodes, rule.weights());
  }

  @Override
  public Iterator<Supplier<Node<Enclosure>>> tasks(int bits) {
    // On the caller's thread, which can be interrupted.
    enclosed.at(firstBits(bits));
    return Scheme.super.tasks(bits);
  }

  /** A second try costs one node's work only. */
  @Override
  public int margin() {
    return 6;
  }

  @Override
  public Node<Enclosure> enclose(int index, int target) {
    Node<Enclosure> node = centered(index, target);
    int bits = Math.max(firstBits(target), node.x().midpoint().bitLength());
    Enclosures field = Enclosures.rigorous(bits + PLACING_BITS);
    Enclosure mean = enclosed.at(firstBits(target)).mean();
    Enclosure x = field.add(mean, node.x());
    return new Node<>(
        index, x.hasSign() ? x : nearZero(field, index, target).orElse(x), node.weight());
  }

  private Node<Enclosure> centered(int index, int target) {
    return EnclosedTerms.LOOP.until(
        firstBits(target),
        bits ->
            size() == 1
                ? new Node<>(0, enclosed.at(bits).offsets().get(0), Enclosure.ONE)
                : prove(index, enclosed.at(bits), target, bits),
        node -> node.weight().accurateBits() >= target);
  }

  /**
   * A guess is kept for the next precision, unless the proof refuses it or it keeps falling short.
   */
  private Node<Enclosure> prove(int index, RecurrenceTerms<Enclosure> terms, int target, int bits) {
    Guess guess = guesses.remove(index);
    Optional<Node<Enclosure>> node = Optional.empty();
    boolean middle = isSymmetric() && 2 * index + 1 == size();
    if (guess == null) {
      guess = starts(terms, bits, bits == firstBits(target)).apply(index);
      QuickProof inPairs = quick;
      if (inPairs != null && !middle) {
        guess = inPairs.improved(guess);
        node = target > MOST_QUICK_BITS ? node : inPairs.enclose(index, guess.y(), guess.twist());
      }
    }
    if (node.filter(it -> it.weight().accurateBits() >= target).isEmpty()) {
      guess = middle ? guess : NodeGuesses.improved(guess, terms, bits - 2 * sizeBits, bits);
      RuleProof proof = new RuleProof(Enclosures.rigorous(bits), terms, guess.twist());
      node = Optional.of(proof.enclose(index, middle ? Enclosure.ZERO : guess.y()));
    }
    if (bits < 4 * firstBits(target) || node.orElseThrow().weight().accurateBits() >= target) {
      guesses.put(index, guess);
    }
    return node.orElseThrow();
  }

  /**
   * A lattice law's first node is as small as 1/n!, and would take that many digits. But the sum of
   * 1/x over all the nodes is −π_n′(0)/π_n(0) exactly, and the other nodes add little to it.
   */
  private Optional<Enclosure> nearZero(Enclosures field, int index, int target) {
    if (!matrix.isCheap() || knownNode(index).isPresent()) {
      return Optional.empty();
    }
    Optional<Tangent> atZero = exactValues(Rational.ZERO).filter(it -> !it.value().isZero());
    long nearestBits = Long.MAX_VALUE / 2;
    for (int other = index - 1; other <= index + 1 && atZero.isPresent(); other += 2) {
      if (other >= 0 && other < size()) {
        Enclosure x = field.add(enclosed.at(firstBits(target)).mean(), centered(other, target).x());
        if (!x.hasSign() || x.midpoint().signum() != other - index) {
          return Optional.empty();
        }
        nearestBits = Math.min(nearestBits, x.lowerBits());
      }
    }
    Enclosure others = Enclosure.error(sizeBits - nearestBits);
    return atZero
        .map(at -> field.add(field.divide(field.of(at.slope()), field.of(at.value())), others))
        .filter(sum -> sum.hasSign() && sum.accurateBits() > target)
        .map(sum -> field.divide(field.of(-1), sum));
  }

  private synchronized IntFunction<Guess> starts(
      RecurrenceTerms<Enclosure> terms, int bits, boolean firstTry) {
    if (starts == null) {
      starts = NodeGuesses.rough(terms).orElse(null);
      quick = starts == null ? null : new QuickProof(terms);
    }
    if (starts == null || (!firstTry && startBits < bits)) {
      starts = NodeGuesses.bisected(terms, bits);
      startBits = bits;
    }
    return starts;
  }

  private int firstBits(int target) {
    return Math.max(target + 4 * sizeBits + 8, 120);
  }

  /** A fixed node at or beyond an end of the support is outermost, since the others are inside. */
  @Override
  public Optional<Scalar> knownNode(int index) {
    List<Scalar> fixed = matrix.fixed();
    if (fixed.isEmpty() || (index > 0 && index < size() - 1) || !Schemes.areEnds(law(), fixed)) {
      return Scheme.super.knownNode(index);
    }
    Scalar x = fixed.get(index == 0 ? 0 : fixed.size() - 1);
    return Optional.of(x).filter(it -> Scalars.compare(it, law().mean()) < 0 == (index == 0));
  }

  @Override
  public Optional<Boolean> isNode(Rational x, boolean atAnyCost) {
    if (matrix.fixed().contains(Scalar.of(x))) {
      return Optional.of(true);
    }
    return atAnyCost || matrix.isCheap()
        ? exactValues(x).map(values -> values.value().isZero())
        : Optional.of(false);
  }

  private synchronized Optional<Tangent> exactValues(Rational x) {
    return tested.computeIfAbsent(x, key -> NodePolynomial.whereExact(() -> tangent(x)));
  }

  private Tangent tangent(Rational x) {
    ScaledRecurrence<Surd> monic = ScaledRecurrence.monic(EXACT, matrix.terms(EXACT));
    Surd centered = Surd.of(x).subtract(monic.terms().mean());
    List<Surd> values = monic.valuesTo(size(), centered);
    return new Tangent(values.get(size()), monic.derivatives(centered, values, 1).get(size()));
  }

  @Override
  public List<Scalar> fixed() {
    return matrix.fixed();
  }

  @Override
  public List<Surd> polynomial() {
    return ExactRule.polynomial(matrix.terms(EXACT));
  }
}
