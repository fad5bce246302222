package org.vwk.oracle.internal.hunt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.quadrature.internal.RuleKind;
import org.vwk.syntax.Scalar;

/** What a hunt never asked, and so says nothing about. A reply of 'unsupported' covers nothing. */
final class Coverage {
  private Coverage() {}

  /**
   * One clause for the families, one for the quantities, and one for each family that was served.
   */
  static List<String> neverAsked(HuntPlan plan, List<Grade> grades) {
    List<Query> all = grades.stream().filter(Grade::isSupported).map(Grade::query).toList();
    Map<String, List<Query>> served =
        new TreeMap<>(all.stream().collect(Collectors.groupingBy(it -> LawFields.root(it.law()))));
    List<String> gaps = new ArrayList<>();
    if (plan.families().equals(Cases.FAMILIES)) {
      gaps.add("classical weights, such as --family legendre,jacobi");
    }
    add(gaps, "the families ", plan.families().stream().filter(name -> !served.containsKey(name)));
    Set<Quantity> anywhere = quantities(all);
    add(gaps, "the quantities ", Stream.of(Quantity.values()).filter(it -> !anywhere.contains(it)));
    List<String> rules =
        all.stream().filter(it -> Recipe.of(it).isOfRule()).map(Query::rule).distinct().toList();
    if (!rules.isEmpty()) {
      add(gaps, "the rules ", Stream.of(RuleKind.values()).filter(it -> !rules.contains("" + it)));
    }
    served.forEach((family, queries) -> gaps.add(family + ": " + ofFamily(queries, anywhere)));
    return gaps;
  }

  private static String ofFamily(List<Query> queries, Set<Quantity> ofOthers) {
    List<String> gaps = new ArrayList<>();
    Set<Quantity> own = quantities(queries);
    add(gaps, "", ofOthers.stream().filter(it -> !own.contains(it)));
    Map<String, Integer> highest = new TreeMap<>();
    Map<String, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
    for (Query query : queries) {
      highest.merge(Grade.Subject.of(query).topic(), query.degree(), Math::max);
      Map<String, Scalar> inputs = new LinkedHashMap<>(LawFields.arguments(query.law()));
      if (Recipe.hasPoint(query)) {
        inputs.put("x", query.point());
      }
      inputs.forEach(
          (name, value) ->
              ranges
                  .computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                  .accept(LawFields.nearestDouble(value)));
    }
    add(
        gaps,
        "degree above ",
        highest.entrySet().stream().map(it -> it.getValue() + " (" + it.getKey() + ")"));
    ranges.forEach((name, range) -> gaps.add(name + beyond(range)));
    return String.join("; ", gaps);
  }

  private static String beyond(DoubleSummaryStatistics range) {
    return range.getMin() == range.getMax()
        ? " other than " + text(range.getMin())
        : " outside [" + text(range.getMin()) + ", " + text(range.getMax()) + "]";
  }

  private static Set<Quantity> quantities(List<Query> queries) {
    return queries.stream().map(Query::quantity).collect(Collectors.toCollection(TreeSet::new));
  }

  private static void add(List<String> gaps, String start, Stream<?> items) {
    String joined = items.map(Object::toString).collect(Collectors.joining(", "));
    if (!joined.isEmpty()) {
      gaps.add(start + joined);
    }
  }

  private static String text(double number) {
    return new BigDecimal(number, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
