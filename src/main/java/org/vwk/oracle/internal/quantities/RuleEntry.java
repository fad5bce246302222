package org.vwk.oracle.internal.quantities;

import static org.vwk.oracle.internal.quantities.Workbench.WIDE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.ErrorScales;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.quadrature.internal.Rule;
import org.vwk.quadrature.internal.RuleKind;
import org.vwk.quadrature.internal.RuleRequest;

/** A node or a weight of the rule whose size is the degree. The two share a row. */
record RuleEntry(boolean isWeight) implements Recipe {
  /** Of a larger rule a row is one node and its weight, and needs no memory for the rest. */
  private static final int LARGEST_KEPT_WHOLE = 20_000;

  private static final int MOST_DRAWN_EXTENDED = 50;
  private static final int MOST_DRAWN_SLOWLY = 100;
  private static final int BYTES_FOR_A_NODE = 600;
  private static final int ASKED_BEFORE_ALL = 4;
  private static final int MOST_FILLED = 32;

  @Override
  public Input input() {
    return Input.INDEX;
  }

  @Override
  public Query query(Law law, int degree) {
    return isWeight ? Query.weight(law, degree, 0) : Query.node(law, degree, 0);
  }

  @Override
  public Set<Convention> conventions() {
    return isWeight
        ? Set.of(
            Convention.DESCENDING_NODES,
            Convention.UNNORMALIZED_WEIGHTS,
            Convention.PROPORTIONAL_WEIGHTS,
            Convention.NORMALIZED_WEIGHTS)
        : Set.of(Convention.DESCENDING_NODES);
  }

  @Override
  public boolean isOfRule() {
    return true;
  }

  @Override
  public int maxDegree() {
    return RuleRequest.MAX_NODES;
  }

  /** Most rules take quadratic time, and a seed's cases depend on these bounds. */
  @Override
  public int mostDrawn(Query query) {
    AffineLaw law = AffineLaw.of(query.law());
    return switch (kind(query)) {
      case KRONROD -> MOST_DRAWN_EXTENDED;
      case RADAU, LOBATTO -> MOST_DRAWN_SLOWLY;
      case GAUSS ->
          law.isClassicalWeight() && law.isDiscrete()
              ? MOST_DRAWN_SLOWLY
              : Recipe.super.mostDrawn(query);
    };
  }

  @Override
  public int order(Query query) {
    return switch (kind(query)) {
      case GAUSS -> 2 * query.degree() - 1;
      case RADAU -> 2 * query.degree() - 2;
      case LOBATTO -> 2 * query.degree() - 3;
      case KRONROD -> 3 * query.degree() + 1;
    };
  }

  @Override
  public int lastIndex(Query query) {
    return kind(query) == RuleKind.KRONROD ? 2 * query.degree() : Math.max(query.degree() - 1, 0);
  }

  @Override
  public void requireExistence(Query query) {
    RuleRequest.requireExistence(query.law(), kind(query), query.degree());
  }

  /** Kronrod's nodes may turn out not to be real. */
  @Override
  public boolean isInDoubt(Query query) {
    return kind(query) == RuleKind.KRONROD && !request(query).isRegular();
  }

  @Override
  public Query row(Query query) {
    return Query.node(query.law(), query.degree(), query.index() - indexInRow(query))
        .withRule(query.rule());
  }

  @Override
  public Row enclose(Query query, Workbench bench, int effort) {
    Enclosures field = Enclosures.rigorous(bench.accurateBits() << effort);
    RuleRequest request = request(query);
    ErrorScales<Wide> scales = bench.scales(query.law());
    Function<Query, Rule<Enclosure>> entry = entries(request, field, isWhole(query));
    // A recurrence from moments is kept with the bits that it needs to spare.
    int spare = AffineLaw.of(query.law()).hasClosedForm() ? 0 : 3 * request.size();
    return new Row(
        asked -> {
          Rule<Enclosure> one = entry.apply(asked);
          boolean weight = asked.quantity() == Quantity.WEIGHT;
          List<Enclosure> number = weight ? one.weights() : one.nodes();
          List<Wide> size = Workbench.rough(number);
          Wide scale = weight ? size.get(0) : request.scalesOf(scales, size).get(0);
          // An added node may have the weight zero, which is judged against the total of 1.
          return new Scaled(number.get(0), weight && WIDE.isZero(scale) ? WIDE.one() : scale);
        },
        (isWhole(query) ? request.size() : 1) * (BYTES_FOR_A_NODE + field.bits() / 2 + spare));
  }

  /** A node of a linear rule costs as much as those before it; any other is computed when asked. */
  private static Function<Query, Rule<Enclosure>> entries(
      RuleRequest request, Enclosures field, boolean whole) {
    if (whole && request.isRegular() && !request.isLinear()) {
      IntFunction<Rule<Enclosure>> byIndex = request.byIndex(field);
      Map<Integer, Rule<Enclosure>> known = new ConcurrentHashMap<>();
      return asked -> {
        if (known.size() == ASKED_BEFORE_ALL && request.size() <= MOST_FILLED) {
          // A small rule that is asked again and again will be asked whole.
          IntStream.range(0, request.size()).forEach(i -> known.computeIfAbsent(i, byIndex::apply));
        }
        return known.computeIfAbsent(asked.index(), byIndex::apply);
      };
    }
    Rule<Enclosure> rule = request.in(field);
    return asked ->
        new Rule<>(
            List.of(rule.nodes().get(indexInRow(asked))),
            List.of(rule.weights().get(indexInRow(asked))));
  }

  /** A rule proves its own zeros and ties. */
  @Override
  public Computation computation(Query query) {
    return request(query);
  }

  @Override
  public Value pick(Answer answer, Query query) {
    return answer.values(isWeight ? "weights" : "nodes").get(indexInRow(query));
  }

  private static RuleRequest request(Query query) {
    RuleRequest whole = RuleRequest.of(query.law(), kind(query), query.degree());
    return isWhole(query) ? whole : whole.only(query.index());
  }

  private static RuleKind kind(Query query) {
    return RuleKind.valueOf(query.rule().toUpperCase(Locale.ROOT));
  }

  private static boolean isWhole(Query query) {
    return query.degree() <= LARGEST_KEPT_WHOLE;
  }

  private static int indexInRow(Query query) {
    return isWhole(query) ? query.index() : 0;
  }
}
