package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.quadrature.internal.eigen.FloatingRule;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/** A rule with nodes added to it for the highest degree, as in Kronrod's and Patterson's rules. */
final class ExtendedRule implements Scheme {
  private static final int PATIENCE = 32;
  private static final int MOST_CHEAP_NODES = 15;
  private static final int MOST_NODES_TO_TEST_EXACTLY = 130;

  private final Scheme base;
  private final List<Scalar> fixed;
  private final Added matrix;
  private final Scheme added;
  private final boolean symmetric;
  private @Nullable Rule<Enclosure> finest;
  private int finestBits;
  private int loss;
  private volatile List<Integer> origins = List.of();

  /**
   * @param base a Gauss rule, a {@link KnownRule} on the fixed nodes, or an extension of either
   * @param fixed the nodes of the innermost rule, unless that is a Gauss rule
   * @param symmetric whether that rule is, and the law as far as its moments are needed
   */
  ExtendedRule(Scheme base, List<Scalar> fixed, int count, boolean symmetric) {
    this.base = base;
    this.fixed = fixed;
    this.matrix = new Added(count);
    this.added = new MatrixRule(matrix);
    this.symmetric = symmetric;
    this.loss = 2 * Integers.bitLength(size()) + 8;
  }

  @Override
  public AffineLaw law() {
    return base.law();
  }

  @Override
  public int size() {
    return base.size() + matrix.size();
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  Scheme base() {
    return base;
  }

  /** Numbers of the base's nodes, at their places in the rule that was last computed. */
  <T> List<T> spread(List<T> ofBase, T elsewhere) {
    return origins.stream().map(i -> i < 0 ? elsewhere : ofBase.get(i)).toList();
  }

  @Override
  public Rule<Surd> exact() {
    Rule<Surd> old = base.exact();
    List<Surd> more = added.exact().nodes();
    if (!Collections.disjoint(old.nodes(), more)) {
      throw repeated();
    }
    Arithmetic<Surd> field = Arithmetics.exact();
    return joined(field, old, more, matrix.extension(field), Comparator.naturalOrder());
  }

  @Override
  public <T> Rule<T> floating(Floating<T> field) {
    try {
      Comparator<T> order = (x, y) -> field.signum(field.subtract(x, y));
      Extension<T> extension = matrix.extension(field);
      List<T> more = Rule.of(FloatingRule.of(field, extension.matrix())).nodes();
      return joined(field, base.floating(field), more, extension, order);
    } catch (ImpreciseException trouble) {
      // Enclosures say whether the rule exists at all.
      enclosed(8);
      throw trouble;
    }
  }

  @Override
  public Iterator<Supplier<Node<Enclosure>>> tasks(int bits) {
    // On the caller's thread, which can be interrupted.
    enclosed(bits);
    return Scheme.super.tasks(bits);
  }

  @Override
  public Node<Enclosure> enclose(int index, int bits) {
    return enclosed(bits).node(index);
  }

  /** A weight may be zero, so the weights are accurate to that many bits of their sum. */
  @Override
  public synchronized Rule<Enclosure> enclosed(int target) {
    if (finest == null || finestBits < target) {
      int first = target + loss;
      finest =
          EnclosedTerms.loop(Math.min(PATIENCE * (first + size()), EnclosedTerms.LOOP.limit()))
              .from(first, bits -> attempt(bits, target));
      finestBits = target;
    }
    return finest;
  }

  private Optional<Rule<Enclosure>> attempt(int bits, int target) {
    Rule<Enclosure> old = base.enclosed(bits);
    List<Enclosure> more = added.enclosed(bits).nodes();
    Enclosures field = Enclosures.rigorous(bits + PLACING_BITS);
    Rule<Enclosure> rule;
    try {
      rule = joined(field, old, more, matrix.finest(), Enclosure::compareMidpoint);
    } catch (ImpreciseException overlap) {
      boolean bothCentered = symmetric && base.size() % 2 == 1 && matrix.size() % 2 == 1;
      boolean worthTesting =
          bits >= RoundedRule.BITS_TO_SUSPECT_TIE && size() <= MOST_NODES_TO_TEST_EXACTLY;
      throw bothCentered || (worthTesting && NodePolynomial.share(base, added).orElse(false))
          ? repeated()
          : overlap;
    }
    long worst = rule.weights().stream().mapToLong(Enclosure::radiusBits).max().orElseThrow();
    loss = (int) Math.max(loss, Math.min(bits + worst + 8, bits));
    return worst <= -target ? Optional.of(rule) : Optional.empty();
  }

  /** Every difference of two nodes is a factor of a divisor, so the order is proved with it. */
  private <T> Rule<T> joined(
      Arithmetic<T> field, Rule<T> old, List<T> more, Extension<T> extension, Comparator<T> order) {
    List<Node<T>> all = new ArrayList<>();
    for (int i = 0; i < base.size(); i++) {
      all.add(new Node<>(i, old.nodes().get(i), old.weights().get(i)));
    }
    more.forEach(x -> all.add(new Node<>(-1, x, field.zero())));
    all.sort(Comparator.comparing(Node::x, order));
    origins = all.stream().map(Node::index).toList();
    UnaryOperator<T> remainder = extension.remainder(field);
    T mean = law().mean().in(field);
    return whole(
        field,
        Workers.map(
            IntStream.range(0, distinct()).iterator(),
            field instanceof Enclosures ? batch(100) : size(),
            i -> {
              T x = all.get(i).x();
              T slope = field.one();
              for (int j = 0; j < all.size(); j++) {
                slope = i == j ? slope : field.multiply(slope, field.subtract(x, all.get(j).x()));
              }
              T gain = field.divide(remainder.apply(field.subtract(x, mean)), slope);
              return new Node<>(i, x, field.add(all.get(i).weight(), gain));
            }));
  }

  @Override
  public Optional<Boolean> isNode(Rational x, boolean atAnyCost) {
    Optional<Boolean> old = base.isNode(x, atAnyCost);
    return old.orElse(false) ? old : added.isNode(x, atAnyCost).filter(it -> it || old.isPresent());
  }

  @Override
  public List<Scalar> fixed() {
    return fixed;
  }

  @Override
  public List<Surd> polynomial() {
    return CoefficientLists.product(Arithmetics.exact(), base.polynomial(), added.polynomial());
  }

  private RefusedException repeated() {
    return new RefusedException(
        "the rule of "
            + base.size()
            + " nodes has no such extension: its nodes are not distinct, as an added one is there"
            + " already");
  }

  /** The matrix of the added nodes. It keeps the finest algebra, which the weights need too. */
  private final class Added implements JacobiMatrix {
    private final int count;
    private volatile @Nullable Extension<Enclosure> finestExtension;

    Added(int count) {
      this.count = count;
    }

    Extension<Enclosure> finest() {
      return Objects.requireNonNull(finestExtension);
    }

    <T> Extension<T> extension(Arithmetic<T> field) {
      RecurrenceTerms<T> known = LawMatrix.ofLaw(field, law(), order(), symmetric);
      int length = Math.max(base.size() + count, known.beta().size()) + 2;
      return extension(
          field,
          new RecurrenceTerms<>(
              known.mean(),
              NumberLists.padded(field, known.offsets(), length),
              NumberLists.padded(field, known.beta(), length)));
    }

    private <T> Extension<T> extension(Arithmetic<T> field, RecurrenceTerms<T> terms) {
      List<T> old;
      if (base instanceof ExtendedRule inner) {
        old = inner.matrix.extension(field, terms).product();
      } else if (fixed.isEmpty()) {
        old = NumberLists.zeros(field, base.size());
        old.add(field.one());
      } else {
        old = List.of(field.one());
        for (Scalar x : fixed) {
          old =
              ScaledRecurrence.monic(field, terms)
                  .multiplyByCentered(old, law().mean().subtract(x).in(field));
        }
      }
      return new Extension<>(field, terms, old, count);
    }

    /** An earlier extension may have needed more moments than this one. */
    private int order() {
      int own = base.size() + 2 * count - 1;
      return base instanceof ExtendedRule inner ? Math.max(own, inner.matrix.order()) : own;
    }

    @Override
    public <T> RecurrenceTerms<T> terms(Arithmetic<T> field) {
      return extension(field).matrix();
    }

    @Override
    public RecurrenceTerms<Enclosure> enclosed(Enclosures field) {
      Extension<Enclosure> extension = extension(field);
      RecurrenceTerms<Enclosure> terms = extension.matrix();
      finestExtension = extension;
      return terms;
    }

    @Override
    public AffineLaw law() {
      return base.law();
    }

    @Override
    public int size() {
      return count;
    }

    @Override
    public boolean symmetric() {
      return symmetric;
    }

    @Override
    public boolean isCheap() {
      return base.size() + count <= MOST_CHEAP_NODES && law().hasClosedForm();
    }

    @Override
    public int expectedLoss() {
      int perNode = base instanceof ExtendedRule ? 11 : 3;
      return perNode * count + (law().hasClosedForm() ? 0 : 5 * order());
    }

    @Override
    public int patience() {
      return count <= MOST_NODES_TO_TEST_EXACTLY ? PATIENCE : 8;
    }
  }
}
