package org.vwk.quadrature.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.law.internal.AffineLaw;
import org.vwk.quadrature.Weights;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/**
 * Rounds a rule correctly, node by node. Where an enclosure does not round one way, that node alone
 * gets more bits. No enclosure settles a zero or a tie, so those are put to an exact test.
 */
final class RoundedRule {
  /** A number stays on a zero or a tie, and no exact test applies. */
  static final class Unproved extends UndecidedException {
    private static final long serialVersionUID = 1L;

    Unproved(int index) {
      super(
          "node "
              + index
              + " or its weight agrees with zero or with a rounding tie to over 1,000 digits, and"
              + " cannot be proved equal to it; for a tie, ask for one digit more");
    }
  }

  /** Near ties are common and most exact tests are dear, so they wait for this precision. */
  static final int BITS_TO_SUSPECT_TIE = 1000;

  private static final int BITS_TO_GIVE_UP = 4000;
  private static final int MODEST_EXPONENT = 100_000;

  private final Scheme scheme;
  private final Weights weights;
  private final int digits;
  private final int firstBits;
  private final boolean plainImages;
  private final NodePolynomial polynomial;
  private final Map<Integer, Weighing<Enclosure>> weighings = new ConcurrentHashMap<>();

  RoundedRule(Scheme scheme, Weights weights, int digits) {
    this.scheme = scheme;
    this.weights = weights;
    this.digits = digits;
    this.firstBits = Math.max(digits * 10 / 3, 53) + scheme.margin();
    this.plainImages =
        weights != Weights.OVER_DENSITY
            && scheme.isSymmetric()
            && scheme.centre().equals(Scalar.ZERO);
    this.polynomial = new NodePolynomial(scheme);
  }

  /** Each node with its mirror image, in the order of {@link Scheme#tasks}. */
  Iterator<List<Node<Rounded>>> all() {
    Weighing<Enclosure> weighing = weighing(firstBits);
    return Workers.map(
        scheme.tasks(firstBits), scheme.batch(firstBits), task -> withImage(weighing, task.get()));
  }

  List<Rounded> weightsAlone() {
    Rule<Enclosure> rule = scheme.enclosed(firstBits);
    return Lists.tabulate(scheme.size(), i -> round(weighing(firstBits), rule.node(i)).weight());
  }

  Node<Rounded> only(int index) {
    return round(weighing(firstBits), scheme.enclose(index, firstBits));
  }

  private List<Node<Rounded>> withImage(Weighing<Enclosure> weighing, Node<Enclosure> node) {
    Node<Rounded> rounded = round(weighing, node);
    if (!weighing.hasImage(node)) {
      return List.of(rounded);
    }
    if (!plainImages) {
      return List.of(rounded, round(weighing, weighing.image(node)));
    }
    Rounded x = new Rounded.Pair(rounded.x().decimal().negate(), -rounded.x().toDouble());
    return List.of(rounded, new Node<>(scheme.size() - 1 - node.index(), x, rounded.weight()));
  }

  private Node<Rounded> round(Weighing<Enclosure> weighing, Node<Enclosure> found) {
    int index = found.index();
    Optional<Rounded> x;
    Optional<Rounded> weight;
    try {
      Node<Enclosure> node = weighing.finish(found);
      x = Rounded.of(node.x(), digits);
      weight = Rounded.of(node.weight(), digits);
    } catch (ImpreciseException densityUnknown) {
      x = Optional.empty();
      weight = Optional.empty();
    }
    return new Node<>(index, x.orElseGet(() -> node(index)), weight.orElseGet(() -> weight(index)));
  }

  private Rounded node(int index) {
    return scheme
        .knownNode(index)
        .flatMap(Scalar::asRational)
        .map(this::exactly)
        .orElseGet(() -> settle(index, Node::x, (tie, node, dear) -> scheme.isNode(tie, dear)));
  }

  private Rounded weight(int index) {
    AffineLaw law = scheme.law();
    Optional<Rational> mass =
        switch (weights) {
          case PROBABILITY -> Optional.of(Rational.ONE);
          case NATURAL -> law.naturalMass().flatMap(RoundedRule::fraction);
          case OVER_DENSITY ->
              scheme
                  .knownNode(index)
                  .flatMap(x -> fraction(law.density(x)))
                  .map(Rational::reciprocal);
        };
    Optional<Rational> known = mass.flatMap(m -> scheme.knownWeight(index).map(m::multiply));
    if (known.isPresent()) {
      return exactly(known.get());
    }
    return settle(
        index,
        Node::weight,
        (tie, node, dear) ->
            !dear
                ? Optional.of(false)
                : (tie.signum() == 0 ? Optional.of(tie) : mass.map(tie::divide))
                    .flatMap(share -> polynomial.isWeight(share, node.x())));
  }

  /** Whether a number of that node equals the tie; nothing if that cannot be told. */
  private interface ExactTest {
    Optional<Boolean> holds(Rational tie, Node<Enclosure> node, boolean atAnyCost);
  }

  private Rounded settle(int index, Function<Node<Enclosure>, Enclosure> part, ExactTest test) {
    return EnclosedTerms.LOOP.from(
        2 * firstBits,
        bits -> {
          Node<Enclosure> node = weighing(bits).finish(scheme.enclose(index, bits));
          Optional<Rounded> rounded = Rounded.of(part.apply(node), digits);
          Optional<Rational> tie = rounded.isEmpty() ? tieIn(part.apply(node)) : Optional.empty();
          if (tie.isEmpty()) {
            return rounded;
          }
          Optional<Boolean> equal = test.holds(tie.get(), node, bits >= BITS_TO_SUSPECT_TIE);
          if (equal.isEmpty() && bits >= Math.max(BITS_TO_GIVE_UP, 4 * firstBits)) {
            throw new Unproved(index);
          }
          return equal.orElse(false) && isAlone(node, bits)
              ? tie.map(this::exactly)
              : Optional.empty();
        });
  }

  /** Far from the origin the enclosures of two nodes may overlap, and a test may mean the other. */
  private boolean isAlone(Node<Enclosure> node, int bits) {
    Enclosures field = Enclosures.rigorous(bits + Scheme.PLACING_BITS);
    for (int other = node.index() - 1; other <= node.index() + 1; other += 2) {
      if (other >= 0
          && other < scheme.size()
          && !field.subtract(scheme.enclose(other, bits).x(), node.x()).hasSign()) {
        return false;
      }
    }
    return true;
  }

  /** The zero or the tie that keeps the enclosure from rounding one way. */
  private Optional<Rational> tieIn(Enclosure value) {
    if (!value.hasSign()) {
      boolean holdsZero = value.end(-1).signum() <= 0 && value.end(1).signum() >= 0;
      return Optional.of(Rational.ZERO).filter(zero -> holdsZero);
    }
    if (Math.abs(value.upperBits()) > MODEST_EXPONENT) {
      return Optional.empty();
    }
    Rational lower = value.rational(-1);
    Rational upper = value.rational(1);
    Rational tie =
        Rounding.toDecimal(value, digits).isEmpty()
            ? Rational.of(value.rational(0).toDecimal(digits + 1))
            : beside(lower).add(beside(upper)).divide(Rational.of(2));
    return Optional.of(tie).filter(it -> lower.compareTo(it) <= 0 && it.compareTo(upper) <= 0);
  }

  /** The nearest double, and past the largest the power of two that would come next. */
  private static Rational beside(Rational value) {
    double nearest = value.toDouble();
    return Double.isFinite(nearest)
        ? Rational.ofDouble(nearest)
        : Rational.of(2).pow(Double.MAX_EXPONENT + 1).multiply(Rational.of(value.signum()));
  }

  private static Optional<Rational> fraction(Scalar number) {
    return NodePolynomial.whereExact(() -> number.in(Arithmetics.exact()))
        .flatMap(Surd::asRational);
  }

  private Rounded exactly(Rational value) {
    return Rounded.of(Surd.of(value), digits);
  }

  private Weighing<Enclosure> weighing(int bits) {
    return weighings.computeIfAbsent(
        bits,
        key -> new Weighing<>(Enclosures.rigorous(key + Scheme.PLACING_BITS), scheme, weights));
  }
}
