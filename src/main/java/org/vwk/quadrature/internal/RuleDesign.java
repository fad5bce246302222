package org.vwk.quadrature.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.Support;
import org.vwk.quadrature.internal.march.Cosines;
import org.vwk.quadrature.internal.march.Pearson;
import org.vwk.syntax.Scalar;

/**
 * Which rule is meant. Making one refuses what can be refused before any computation.
 *
 * @param nodes those of the innermost rule, fixed ones included
 * @param fixed ascending
 * @param extensions how many nodes are added to it, and then to the result, and so on
 */
record RuleDesign(
    AffineLaw law, RuleKind kind, int nodes, List<Scalar> fixed, List<Integer> extensions) {
  static final int MAX_NODES = 2_000_000;

  private static final int MAX_EXTENDED_NODES = 2001;

  /** Past Kronrod's, an extension's linear system is full, and costs the cube of this. */
  private static final int MAX_ADDED_NODES = 256;

  /** Without fixed nodes given, a rule that has some takes the ends of the support. */
  static RuleDesign of(Law given, RuleKind kind, int nodes, List<Scalar> at, List<Integer> more) {
    AffineLaw law = AffineLaw.numeric(given);
    int least = Math.max(kind.fixedNodes(), 1);
    if (nodes < least || nodes > MAX_NODES) {
      throw new RefusedException(
          "the number of nodes must be from " + least + " to " + MAX_NODES + ", not " + nodes);
    }
    if (law.hasSymbols()) {
      throw new RefusedException(
          "a " + kind.title() + " rule needs numbers; give each symbol in the law a value");
    }
    if (kind.fixedNodes() > 0 && !more.isEmpty()) {
      throw new RefusedException(
          "--extend adds nodes to a Gauss rule, not to a " + kind.title() + " rule");
    }
    List<Integer> extensions = new ArrayList<>(more);
    if (kind == RuleKind.KRONROD) {
      extensions.add(0, nodes + 1);
    }
    RuleDesign design =
        new RuleDesign(law, kind, nodes, fixedNodes(law, kind, at), List.copyOf(extensions));
    design.requireExistence();
    return design;
  }

  int size() {
    return nodes + extensions.stream().mapToInt(Integer::intValue).sum();
  }

  boolean isLinear() {
    return extensions.isEmpty() && Schemes.marchable(law, nodes, fixed).isPresent();
  }

  /**
   * The degree that it is built for, and one more where symmetry gives an odd power for nothing.
   */
  int exactDegree() {
    Optional<Pearson> chebyshev =
        law.shape().pearson().map(shapes -> new Pearson(shapes, nodes)).filter(Cosines::applies);
    if (chebyshev.isPresent() && nodes > 1 && extensions.equals(List.of(nodes + 1))) {
      return Cosines.kronrodDegree(chebyshev.get());
    }
    int degree = degreeAfter(extensions.size());
    boolean free =
        degree % 2 == 0
            && law.hasMoment(degree + 1)
            && Schemes.isSymmetric(law, fixed, Math.max(degree + 1, order()));
    return free ? degree + 1 : degree;
  }

  Scheme scheme() {
    Scheme scheme = fixed.isEmpty() ? Schemes.gauss(law, nodes) : Schemes.fixed(law, nodes, fixed);
    boolean symmetric = !extensions.isEmpty() && Schemes.isSymmetric(law, fixed, order());
    for (int count : extensions) {
      scheme = new ExtendedRule(scheme, fixed, count, symmetric);
    }
    return scheme;
  }

  /** Refuses what is past a limit, though it may exist. */
  void requireAffordable() {
    if (!extensions.isEmpty()) {
      for (int i = 0; i < extensions.size(); i++) {
        boolean kronrod = i == 0 && extensions.get(0) == nodes + 1;
        if (!kronrod && extensions.get(i) > MAX_ADDED_NODES) {
          throw new RefusedException(
              "an extension other than Kronrod's adds at most " + MAX_ADDED_NODES + " nodes");
        }
      }
    } else if (isLinear() || (fixed.isEmpty() && Schemes.isTheLaw(law, nodes))) {
      return;
    }
    if (!law.hasClosedForm()) {
      Routes.requireAffordable(order());
    }
    if (nodes > Routes.MAX_DEGREE) {
      throw new RefusedException(
          "the limit for this rule is "
              + Routes.MAX_DEGREE
              + " nodes; only the Gauss rules of the classical continuous weights and their laws,"
              + " with shapes from 1e-100 to 1e12, go higher, and their Radau and Lobatto rules on"
              + " the support's ends");
    }
  }

  private void requireExistence() {
    long size = nodes;
    for (int count : extensions) {
      size += count;
      if (count < 1 || size > MAX_EXTENDED_NODES) {
        throw new RefusedException(
            count < 1
                ? "an extension adds at least 1 node, not " + count
                : "an extended rule has at most " + MAX_EXTENDED_NODES + " nodes");
      }
    }
    if (!extensions.isEmpty() && extensions.get(0) <= nodes) {
      throw new RefusedException(
          "the rule of "
              + Wording.count(nodes, "node")
              + " has no such extension: it takes at least "
              + (nodes + 1)
              + " more to raise a Gauss rule's degree");
    }
    long points = law.supportSize().orElse(Long.MAX_VALUE);
    Schemes.requireSupport(points, nodes);
    extensions.forEach(count -> Schemes.requireSupport(points, count));
    law.requireMoment(order(), "a rule of " + Wording.count(size, "node"));
  }

  /** The highest moment that it depends on. */
  private int order() {
    int order = 0;
    for (int stages = 0; stages <= extensions.size(); stages++) {
      order = Math.max(order, degreeAfter(stages));
    }
    return order;
  }

  private int degreeAfter(int stages) {
    int size = nodes + extensions.subList(0, stages).stream().mapToInt(Integer::intValue).sum();
    return size + (stages == 0 ? nodes - fixed.size() : extensions.get(stages - 1)) - 1;
  }

  private static List<Scalar> fixedNodes(AffineLaw law, RuleKind kind, List<Scalar> given) {
    int count = kind.fixedNodes();
    if (given.isEmpty() && count > 0) {
      Support support = law.support();
      List<Optional<Scalar>> ends = List.of(support.lower(), support.upper()).subList(0, count);
      if (!ends.stream().allMatch(Optional::isPresent)) {
        throw new RefusedException(
            count == 1
                ? "this law has no known lower end to fix; name the node with --fixed X"
                : "this law has no two known ends to fix; name the nodes with --fixed X,Y");
      }
      return ends.stream().map(Optional::orElseThrow).toList();
    }
    if (given.size() != count) {
      throw new RefusedException(
          "--fixed takes one node with --rule radau, and two with --rule lobatto");
    }
    List<Scalar> numbers = given.stream().map(Scalar::withPi).toList();
    if (numbers.stream().anyMatch(Scalar::isSymbolic)) {
      throw new RefusedException("a fixed node must be a number, not a symbol");
    }
    if (count == 2 && Scalars.compare(numbers.get(0), numbers.get(1)) == 0) {
      throw new RefusedException("the two fixed nodes must differ");
    }
    return numbers.stream().sorted(Scalars::compare).toList();
  }
}
