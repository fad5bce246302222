package org.vwk.quadrature.internal;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.arithmetic.internal.SelfRounding;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.quadrature.Weights;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/**
 * A rule as a computation that yields {@code nodes}, ascending, and {@code weights}; Kronrod's
 * yields {@code gaussWeights} too, which are zero at the added nodes. Immutable.
 */
public final class RuleRequest implements SelfRounding {
  /** Of a rule that {@link #isLinear}; others have lower limits. */
  public static final int MAX_NODES = RuleDesign.MAX_NODES;

  private static final long MAX_DIGITS_IN_ALL = 200_000_000;
  private static final int ALL = -1;
  private static final int FLOATING_BATCH = 1024;
  private static final String GAUSS_WEIGHTS = "gaussWeights";

  /** How the nodes are handed over: one or {@link #ALL}, as they come or kept. */
  private record Delivery(int index, boolean streamed, IntConsumer progress) {}

  private final RuleDesign design;
  private final Weights weights;
  private final Delivery delivery;

  private RuleRequest(RuleDesign design, Weights weights, Delivery delivery) {
    this.design = design;
    this.weights = weights;
    this.delivery = delivery;
  }

  /** Refuses what can be refused before any computation. Kronrod's rule has 2 · nodes + 1. */
  public static RuleRequest of(Law law, RuleKind kind, int nodes) {
    return of(law, kind, nodes, List.of(), List.of());
  }

  /** With those fixed nodes, if any are given, and with that many more added in turn. */
  public static RuleRequest of(
      Law law, RuleKind kind, int nodes, List<Scalar> fixed, List<Integer> extensions) {
    RuleDesign design = RuleDesign.of(law, kind, nodes, fixed, extensions);
    design.requireAffordable();
    Weights usual = design.law().isClassicalWeight() ? Weights.NATURAL : Weights.PROBABILITY;
    return new RuleRequest(design, usual, new Delivery(ALL, false, done -> {}));
  }

  /** Refuses a rule that plainly does not exist, but not one that is only past a limit. */
  public static void requireExistence(Law law, RuleKind kind, int nodes) {
    RuleDesign.of(law, kind, nodes, List.of(), List.of());
  }

  public RuleRequest withWeights(Weights scaling) {
    Weighing.require(design.law(), scaling, design.fixed());
    return new RuleRequest(design, scaling, delivery);
  }

  /** Yields that one node and its weight, and needs no memory for the rest if {@link #isLinear}. */
  public RuleRequest only(int index) {
    if (index < 0 || index >= size()) {
      throw new RefusedException(
          "there is no index " + index + ": it runs from 0 to " + (size() - 1));
    }
    return new RuleRequest(design, weights, new Delivery(index, false, delivery.progress()));
  }

  /**
   * If it {@link #isLinear}, the answer's lists compute as they are read, which must be once and
   * together, by ascending index. A number that cannot be established throws then.
   */
  public RuleRequest streamed() {
    return new RuleRequest(design, weights, new Delivery(ALL, isLinear(), delivery.progress()));
  }

  /** The listener is told, on the caller's thread, how many nodes are done. */
  public RuleRequest withProgress(IntConsumer listener) {
    return new RuleRequest(
        design, weights, new Delivery(delivery.index(), delivery.streamed(), listener));
  }

  public AffineLaw law() {
    return design.law();
  }

  public Weights weights() {
    return weights;
  }

  public int size() {
    return design.size();
  }

  /** Whether its time grows only as its size. */
  public boolean isLinear() {
    return design.isLinear();
  }

  /** It integrates every polynomial up to this degree. */
  public int exactDegree() {
    return design.exactDegree();
  }

  /** Whether every node is sure to lie between the law's ends, with a positive weight. */
  public boolean isRegular() {
    return design.fixed().isEmpty() && design.extensions().isEmpty();
  }

  /** For a caller that rounds. A ball may hold a zero or a tie, however narrow it is. */
  public <T> Rule<T> in(Arithmetic<T> field) {
    return in(field, design.scheme());
  }

  /** Gives the node at an index and its weight, as a rule of one. The calls share their work. */
  public <T> IntFunction<Rule<T>> byIndex(Arithmetic<T> field) {
    Scheme scheme = design.scheme();
    return index -> only(index).in(field, scheme);
  }

  private <T> Rule<T> in(Arithmetic<T> field, Scheme scheme) {
    int index = delivery.index();
    if (field instanceof Inexact<T> inexact && !(field instanceof Floating)) {
      int bits = Enclosures.serving(inexact).bits();
      Weighing<Enclosure> weighing =
          new Weighing<>(Enclosures.rigorous(bits + Scheme.PLACING_BITS), scheme, weights);
      Rule<Enclosure> rule =
          index == ALL
              ? weighing.finish(scheme.enclosed(bits))
              : Rule.of(List.of(weighing.finish(scheme.enclose(index, bits))));
      return rule.map(inexact::ofEnclosure);
    }
    Rule<T> rule =
        field instanceof Floating<T> floating
            ? scheme.floating(floating)
            : scheme.exact().map(field::of);
    Weighing<T> weighing = new Weighing<>(field, scheme, weights);
    return index == ALL
        ? weighing.finish(rule)
        : Rule.of(List.of(weighing.finish(rule.node(index))));
  }

  @Override
  public <T> void run(Arithmetic<T> field, Results<T> results) {
    Scheme scheme = design.scheme();
    Rule<T> rule = in(field, scheme);
    results.putRow("nodes", rule.nodes(), () -> reachableScales(field, rule.nodes()));
    results.putRow("weights", rule.weights());
    if (hasGaussWeights() && scheme instanceof ExtendedRule kronrod) {
      results.putRow(
          GAUSS_WEIGHTS, kronrod.spread(in(field, kronrod.base()).weights(), field.zero()));
    }
  }

  /**
   * Where doubles have no route to a tiny node's own digits, that is no reason to refuse a rule.
   */
  private <T> List<T> reachableScales(Arithmetic<T> field, List<T> nodes) {
    ErrorScales<T> scales = new ErrorScales<>(field, law());
    boolean hasRoute = law().hasClosedForm() || law().support().kind() == Support.Kind.POINTS;
    return size() == 1 ? nodes : hasRoute ? scalesOf(scales, nodes) : scales.ofNodes(nodes, size());
  }

  /** What the errors of some of the nodes are measured against. */
  public <T> List<T> scalesOf(ErrorScales<T> scales, List<T> nodes) {
    return isRegular() ? scales.ofGaussNodes(nodes, size()) : scales.ofNodes(nodes, size());
  }

  /** What exact tests cannot settle is left to the backend, which may call it estimated. */
  @Override
  public Optional<Map<String, List<Rounded>>> correctlyRounded(int digits) {
    if (delivery.index() == ALL && (long) size() * digits > MAX_DIGITS_IN_ALL) {
      throw new RefusedException(
          "the number of nodes times the digits is limited to " + MAX_DIGITS_IN_ALL);
    }
    Scheme scheme = design.scheme();
    if (scheme instanceof KnownRule) {
      return Optional.empty();
    }
    RoundedRule rounded = new RoundedRule(scheme, weights, digits);
    try {
      if (delivery.index() != ALL) {
        return Optional.of(row(rounded.only(delivery.index())));
      }
      Map<String, List<Rounded>> rows = rows(rounded.all(), digits, false);
      if (hasGaussWeights() && scheme instanceof ExtendedRule kronrod) {
        List<Rounded> own = new RoundedRule(kronrod.base(), weights, digits).weightsAlone();
        rows.put(GAUSS_WEIGHTS, kronrod.spread(own, new Rounded.Pair(BigDecimal.ZERO, 0)));
      }
      return Optional.of(rows);
    } catch (RoundedRule.Unproved tie) {
      if (size() > Routes.MAX_DEGREE) {
        throw tie;
      }
      return Optional.empty();
    }
  }

  /** A density may magnify the error of a node, so that is left to the backend's check. */
  @Override
  public Optional<Map<String, List<Rounded>>> inDoubles(int digits) {
    if (weights == Weights.OVER_DENSITY
        || !isLinear()
        || !(design.scheme() instanceof MarchedRule marched)) {
      return Optional.empty();
    }
    Weighing<Wide> weighing = new Weighing<>(WideArithmetic.COMPENSATED, marched, weights);
    Function<Node<Wide>, Node<Rounded>> round =
        node -> weighing.finish(node).map(number -> new Rounded.OfWide(number, digits));
    Iterator<List<Node<Rounded>>> arrivals =
        Workers.map(
            marched.scouted(),
            FLOATING_BATCH,
            node ->
                weighing.hasImage(node)
                    ? List.of(round.apply(node), round.apply(weighing.image(node)))
                    : List.of(round.apply(node)));
    while (delivery.index() != ALL) {
      for (Node<Rounded> node : arrivals.next()) {
        if (node.index() == delivery.index()) {
          return Optional.of(row(node));
        }
      }
    }
    return Optional.of(rows(arrivals, digits, true));
  }

  private boolean hasGaussWeights() {
    return design.kind() == RuleKind.KRONROD
        && design.extensions().size() == 1
        && delivery.index() == ALL;
  }

  private Map<String, List<Rounded>> rows(
      Iterator<List<Node<Rounded>>> arrivals, int digits, boolean floating) {
    RuleRows rows = new RuleRows(arrivals, size(), digits, floating, delivery.progress());
    return delivery.streamed() ? rows.streamed() : rows.kept();
  }

  private static Map<String, List<Rounded>> row(Node<Rounded> node) {
    return RuleRows.named(List.of(node.x()), List.of(node.weight()));
  }
}
