package org.vwk.oracle;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.quadrature.internal.RuleKind;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.WienerEstimator;

/**
 * The name of one number. A law's polynomials are orthonormal, and a classical weight's are the
 * textbook's. Immutable. The number need not exist: {@link Oracle#exists} tells. Symbols, and
 * degrees or indices out of all range, throw {@link RefusedException}.
 */
public final class Query {
  private final Law law;
  private final Quantity quantity;
  private final int degree;

  /** The index, or the memory of a penalty. */
  private final int position;

  /** The point, or the signal of a penalty. */
  private final List<Scalar> inputs;

  private final WienerEstimator estimator;
  private final RuleKind rule;

  private Query(
      Law law,
      Quantity quantity,
      int degree,
      int position,
      List<Scalar> inputs,
      WienerEstimator estimator,
      RuleKind rule) {
    int limit = Recipe.of(quantity).maxDegree();
    if (degree < 0 || degree > limit) {
      throw new RefusedException(
          "the degree of a " + quantity + " query must be from 0 to " + limit + ", not " + degree);
    }
    if (position < 0) {
      throw new RefusedException("the index counts from 0, and cannot be " + position);
    }
    this.law = AffineLaw.numeric(law);
    this.inputs = inputs.stream().map(Scalar::withPi).toList();
    if (AffineLaw.of(this.law).hasSymbols() || this.inputs.stream().anyMatch(Scalar::isSymbolic)) {
      throw new RefusedException("a query names a number, so give each symbol in it a value");
    }
    this.quantity = quantity;
    this.degree = degree;
    this.position = position;
    this.estimator = estimator;
    this.rule = rule;
  }

  private static Query of(Law law, Quantity quantity, int degree, int index, Scalar... point) {
    List<Scalar> inputs = List.of(point);
    return new Query(
        law, quantity, degree, index, inputs, WienerEstimator.SELF_NORMALIZED, RuleKind.GAUSS);
  }

  public static Query moment(Law law, int order) {
    return of(law, Quantity.MOMENT, order, 0);
  }

  public static Query alpha(Law law, int degree) {
    return of(law, Quantity.ALPHA, degree, 0);
  }

  public static Query beta(Law law, int degree) {
    return of(law, Quantity.BETA, degree, 0);
  }

  /** The coefficient of x<sup>power</sup> in ψ<sub>degree</sub>. */
  public static Query coefficient(Law law, int degree, int power) {
    return of(law, Quantity.COEFFICIENT, degree, power);
  }

  /** ψ<sub>degree</sub>(x). */
  public static Query value(Law law, int degree, Scalar x) {
    return of(law, Quantity.VALUE, degree, 0, x);
  }

  /** ψ<sub>degree</sub> at the double's own value. */
  public static Query value(Law law, int degree, double x) {
    return value(law, degree, Scalar.ofDouble(x));
  }

  /** The first derivative of the polynomial of that degree. */
  public static Query derivative(Law law, int degree, Scalar x) {
    return of(law, Quantity.DERIVATIVE, degree, 0, x);
  }

  /** The node at that index, from 0, in the rule with that many nodes. */
  public static Query node(Law law, int nodes, int index) {
    return of(law, Quantity.NODE, nodes, index);
  }

  public static Query weight(Law law, int nodes, int index) {
    return of(law, Quantity.WEIGHT, nodes, index);
  }

  /** The risk for a signal in matched coordinates, whose count fixes the degree. */
  public static Query penalty(Law law, List<Scalar> signal, int memory, WienerEstimator estimator) {
    int degree = MultiIndices.withCount(signal.size(), memory).degree();
    return new Query(law, Quantity.PENALTY, degree, memory, signal, estimator, RuleKind.GAUSS);
  }

  public Query withLaw(Law other) {
    return new Query(other, quantity, degree, position, inputs, estimator, rule);
  }

  /** For a penalty, the signal is cut short or filled up with zeros. */
  public Query withDegree(int other) {
    List<Scalar> fitted = inputs;
    if (takes(Recipe.Input.SIGNAL)) {
      int size = MultiIndices.of(other, position).size();
      fitted = Lists.tabulate(size, i -> i < inputs.size() ? inputs.get(i) : Scalar.ZERO);
    }
    return new Query(law, quantity, other, position, fitted, estimator, rule);
  }

  public Query withIndex(int other) {
    require(quantity.isIndexed(), "index");
    return new Query(law, quantity, degree, other, inputs, estimator, rule);
  }

  public Query withPoint(Scalar other) {
    require(takes(Recipe.Input.POINT), "x");
    return new Query(law, quantity, degree, position, List.of(other), estimator, rule);
  }

  /**
   * A node or a weight of the rule {@code gauss}, {@code radau}, {@code lobatto} or {@code
   * kronrod}. Nodes are fixed at the ends of the support. Kronrod's rule has 2 · degree + 1 nodes.
   */
  public Query withRule(String name) {
    require(Recipe.of(quantity).isOfRule(), "rule");
    return new Query(law, quantity, degree, position, inputs, estimator, QueryRecord.rule(name));
  }

  /** Of a node or a weight. */
  public String rule() {
    require(Recipe.of(quantity).isOfRule(), "rule");
    return rule.toString();
  }

  public Law law() {
    return law;
  }

  /**
   * The law's name, such as {@code gamma} or {@code discrete}; {@code affine} for an image such as
   * {@code exponential(1) - 1}.
   */
  public String family() {
    return LawFields.family(law);
  }

  /** A parameter of the law by its name, such as {@code shape}, as the nearest double. */
  public double parameter(String name) {
    Map<String, Object> parameters = LawFields.parameters(law);
    if (parameters.get(name) instanceof Double value) {
      return value;
    }
    throw new RefusedException(
        Source.brief(law) + " has no number '" + name + "'; it has " + parameters.keySet());
  }

  public Quantity quantity() {
    return quantity;
  }

  /** For a moment its order, and for a node or a weight the number of nodes. */
  public int degree() {
    return degree;
  }

  /** Of a coefficient, a node or a weight. */
  public int index() {
    require(quantity.isIndexed(), "index");
    return position;
  }

  /** The point of a value or a derivative, exactly. */
  public Scalar point() {
    require(takes(Recipe.Input.POINT), "x");
    return inputs.get(0);
  }

  /** The point of a value, as the nearest double. */
  public double x() {
    return LawFields.nearestDouble(point());
  }

  /** Of a penalty. */
  public List<Scalar> signal() {
    require(takes(Recipe.Input.SIGNAL), "signal");
    return inputs;
  }

  /** Of a penalty. */
  public int memory() {
    require(takes(Recipe.Input.SIGNAL), "memory");
    return position;
  }

  /** Of a penalty. */
  public WienerEstimator estimator() {
    require(takes(Recipe.Input.SIGNAL), "estimator");
    return estimator;
  }

  private boolean takes(Recipe.Input input) {
    return Recipe.of(quantity).input() == input;
  }

  private void require(boolean applies, String part) {
    if (!applies) {
      throw new RefusedException("a " + quantity + " query has no " + part);
    }
  }

  /** Laws are compared as they are written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Query that
        && quantity == that.quantity
        && degree == that.degree
        && position == that.position
        && estimator == that.estimator
        && rule == that.rule
        && inputs.equals(that.inputs)
        && law.toString().equals(that.law.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(law.toString(), quantity, degree, position, inputs, rule);
  }

  /** The query as one JSON object, which {@code vwk hunt --replay} reads. */
  @Override
  public String toString() {
    return QueryRecord.json(QueryRecord.fields(this));
  }
}
