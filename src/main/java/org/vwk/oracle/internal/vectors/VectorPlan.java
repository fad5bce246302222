package org.vwk.oracle.internal.vectors;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Flag;
import org.vwk.oracle.internal.HardCases;
import org.vwk.oracle.internal.LawConventions;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.Precision;
import org.vwk.oracle.internal.RoundingNotes;
import org.vwk.oracle.internal.SupportPoints;
import org.vwk.oracle.internal.hunt.Cases;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.WienerEstimator;

/** Which queries the vectors hold, and the flags that each is there for. */
public final class VectorPlan {
  /** Each named law brings its own examples; these are of the other forms. */
  private static final List<String> LAWS =
      List.of(
          "discrete(-1: 1/4, 0: 1/2, 3: 1/4)",
          HardCases.CENTERED_SAMPLE,
          "mixture(7/8: normal(0, 1/2), 1/8: normal(0, 2))",
          "mixture(1/4: discrete(0), 3/4: exponential(1))",
          "moments(1, 0, 1, 2, 9)",
          "moments(1, 1, 2, 5, 14, 42, 132, 429, 1430)",
          "exponential(1) - 1",
          "2*beta(2, 3) - 1",
          "-gamma(2, 1)",
          "centered(poisson(3))",
          "standardized(gamma(4, 1))",
          "truncated(normal(145, 10), 125, 165)",
          "truncated(normal(0, 1), -1, inf)",
          "truncated(poisson(3), 1, 6)",
          "density(exp(-x^4), -inf, inf)",
          "density(log(x)^2, 0, 1)",
          "density(exp(-x^2), 0, inf)");

  /** These have every degree. Further families have a few, which keeps the set small. */
  private static final List<String> IN_FULL =
      Stream.concat(Cases.FAMILIES.stream(), Stream.of("mixture", "moments")).toList();

  private static final List<String> INVALID_LAWS =
      List.of(
          "discrete(0: 3/2, 1: -1/2)",
          "moments(1, 2, 3)",
          "moments(1, 0, 1, 0, 1/2)",
          "mixture(1/2: normal(0, 1), 1/4: normal(1, 1))");

  private static final List<Integer> EVERY_DEGREE = IntStream.rangeClosed(0, 20).boxed().toList();
  private static final List<Integer> VALUE_DEGREES = List.of(0, 1, 2, 3, 5, 8, 13, 20);
  private static final List<Integer> COEFFICIENT_DEGREES = List.of(0, 1, 2, 3, 4, 7, 12);
  private static final List<Integer> RULE_SIZES = List.of(1, 2, 3, 4, 7, 15);
  private static final List<Integer> FEW_DEGREES = List.of(0, 1, 2, 3, 9);
  private static final List<Integer> FEW_SIZES = List.of(1, 2, 5);
  private static final List<Integer> FEW_VALUE_DEGREES = List.of(1, 4, 13);
  private static final List<Scalar> SIGNAL = Scalar.parseList("1/4, 3/4, -1/2, 1, 1/8, -1");
  private static final double[] DEVIATIONS = {0, -0.7, 1.3, 4};
  private static final int FAR = 50;
  private static final int MAX_DEGREE = 200;

  private final Oracle oracle = Oracle.create();
  private final Map<Query, Set<Flag>> cases = new LinkedHashMap<>();
  private final List<String> invalidLaws;

  private VectorPlan(List<String> invalidLaws) {
    this.invalidLaws = invalidLaws;
  }

  /** The published set. Add to it freely, but take nothing out: its ids are promised to last. */
  public static VectorPlan published() {
    VectorPlan plan = new VectorPlan(withExamples(NamedLaw::invalidExamples, INVALID_LAWS));
    Set<String> families = new HashSet<>();
    for (String text : withExamples(NamedLaw::examples, LAWS)) {
      Law law = Law.parse(text);
      if (IN_FULL.contains(LawFields.root(law))) {
        plan.addLaw(law, EVERY_DEGREE, EVERY_DEGREE, COEFFICIENT_DEGREES, RULE_SIZES);
        plan.addValues(law, Quantity.VALUE, VALUE_DEGREES, List.of());
        plan.addPenalties(law, 3);
      } else {
        plan.addLaw(law, FEW_DEGREES, FEW_DEGREES, FEW_SIZES, FEW_SIZES);
        plan.addValues(law, Quantity.VALUE, FEW_VALUE_DEGREES, List.of());
      }
      if (families.add(LawFields.family(law))) {
        plan.addValues(law, Quantity.DERIVATIVE, FEW_VALUE_DEGREES, List.of());
        plan.addPenalties(law, 2);
      }
    }
    // Only for classical weights: a reader of the older files would take these for Gauss rules.
    plan.addRules("legendre", "radau", 1, 2, 5, 16);
    plan.addRules("legendre", "lobatto", 2, 3, 7, 16);
    plan.addRules("legendre", "kronrod", 1, 2, 7, 10);
    Stream.of("radau", "lobatto", "kronrod")
        .forEach(rule -> plan.addRules("jacobi(1/2, 2)", rule, 3));
    plan.addRules("laguerre(-1/2)", "radau", 4);
    plan.addRules("laguerre(-1/2)", "lobatto", 4);
    plan.addRules("hermite_e", "kronrod", 2, 3, 4);
    // At both ends of the range of doubles.
    Law laguerre = Law.parse("exponential(1)");
    plan.addDegrees(Query.moment(laguerre, 0), List.of(170, 171));
    Stream.of(0, 195, 197, 199).forEach(index -> plan.add(Query.weight(laguerre, 200, index)));
    HardCases.all()
        .forEach(kind -> kind.queries().forEach(query -> plan.add(query).add(kind.flag())));
    return plan;
  }

  private static List<String> withExamples(Function<NamedLaw, List<String>> of, List<String> more) {
    return Stream.concat(LawList.all().stream().map(of).flatMap(List::stream), more.stream())
        .toList();
  }

  /** Every degree up to that one; at the points given, or else at four on each law's support. */
  public static VectorPlan of(List<Law> laws, int degree, List<Scalar> points) {
    if (degree < 1 || degree > MAX_DEGREE) {
      throw new RefusedException("the degree must be from 1 to " + MAX_DEGREE + ", not " + degree);
    }
    VectorPlan plan = new VectorPlan(List.of());
    List<Integer> degrees = IntStream.rangeClosed(0, degree).boxed().toList();
    List<Integer> orders = IntStream.rangeClosed(0, 2 * degree).boxed().toList();
    for (Law law : laws) {
      plan.addLaw(law, orders, degrees, degrees, degrees.subList(1, degree + 1));
      plan.addValues(law, Quantity.VALUE, degrees, points);
      if (AffineLaw.of(law).isClassicalWeight()) {
        plan.addValues(law, Quantity.DERIVATIVE, degrees, points);
      }
      plan.addPenalties(law, degree);
    }
    return plan;
  }

  /** Whether an implementation in doubles would be given exactly these numbers. */
  public static boolean isExactInDoubles(Law law, List<Scalar> points) {
    return Precision.DOUBLE.holds(law)
        && points.stream().allMatch(x -> Precision.DOUBLE.round(x).equals(x));
  }

  /** About laws whose moments look rounded. */
  public List<String> notes(int digits) {
    return RoundingNotes.of(oracle.withDigits(digits), cases.keySet().stream());
  }

  Map<Query, Set<Flag>> cases() {
    return cases;
  }

  /** Only the published set has laws to refuse, and expansions. */
  boolean isPublished() {
    return !invalidLaws.isEmpty();
  }

  List<String> invalidLaws() {
    return invalidLaws;
  }

  private void addLaw(
      Law law,
      List<Integer> orders,
      List<Integer> degrees,
      List<Integer> rows,
      List<Integer> sizes) {
    addDegrees(Query.moment(law, 0), orders);
    addDegrees(Query.alpha(law, 0), degrees);
    addDegrees(Query.beta(law, 0), degrees);
    addDegrees(Query.coefficient(law, 0, 0), rows);
    addDegrees(Query.node(law, 1, 0), sizes);
    addDegrees(Query.weight(law, 1, 0), sizes);
  }

  private void addRules(String text, String rule, int... sizes) {
    Law law = Law.parse(text);
    for (int size : sizes) {
      for (Query gauss : List.of(Query.node(law, size, 0), Query.weight(law, size, 0))) {
        Query first = gauss.withRule(rule);
        if (oracle.exists(first)) {
          addEntries(first);
        } else {
          cases.put(first, EnumSet.of(Flag.NO_SUCH_RULE));
        }
      }
    }
  }

  private void addValues(Law law, Quantity quantity, List<Integer> degrees, List<Scalar> given) {
    List<Scalar> points =
        given.isEmpty()
            ? Arrays.stream(DEVIATIONS).mapToObj(z -> SupportPoints.near(law, z)).toList()
            : given;
    points.forEach(x -> addDegrees(Recipe.of(quantity).query(law, 0).withPoint(x), degrees));
  }

  private void addPenalties(Law law, int degree) {
    for (WienerEstimator estimator : WienerEstimator.values()) {
      Stream.of(
              Query.penalty(law, SIGNAL.subList(0, 3), 1, estimator),
              Query.penalty(law, SIGNAL.subList(0, 4), 1, estimator),
              Query.penalty(law, SIGNAL, 2, estimator))
          .filter(query -> query.degree() <= degree)
          .forEach(this::add);
    }
  }

  /** Where the law gives out sooner, its last degree is added, and the next as one to refuse. */
  private void addDegrees(Query first, List<Integer> degrees) {
    for (int degree = degrees.get(0); degree <= Collections.max(degrees); degree++) {
      Query query = first.withDegree(degree);
      if (!oracle.exists(query)) {
        add(query);
        return;
      }
      if (degrees.contains(degree) || !oracle.exists(first.withDegree(degree + 1))) {
        addEntries(query);
      }
    }
  }

  private void addEntries(Query query) {
    if (!query.quantity().isIndexed()) {
      add(query);
      return;
    }
    IntStream.rangeClosed(0, Recipe.of(query).lastIndex(query))
        .mapToObj(query::withIndex)
        .forEach(this::add);
  }

  private Set<Flag> add(Query query) {
    return cases.computeIfAbsent(query, this::flagsOfLaw);
  }

  private Set<Flag> flagsOfLaw(Query query) {
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    Law law = query.law();
    if (!oracle.exists(query)) {
      flags.add(
          law.hasMoment(Recipe.of(query).order(query)) ? Flag.BEYOND_SUPPORT : Flag.MISSING_MOMENT);
      return flags;
    }
    Quantity quantity = query.quantity();
    if (Recipe.of(query).isOfRule() && law.supportSize().orElse(0) == query.degree()) {
      flags.add(Flag.FULL_SUPPORT);
    }
    if (quantity != Quantity.MOMENT && query.degree() >= 4 && isFarFromOrigin(law)) {
      flags.add(Flag.FAR_FROM_ORIGIN);
    }
    if (quantity == Quantity.MOMENT && tellsConventionsApart(query)) {
      flags.add(Flag.PARAMETER_CONVENTION);
    }
    return flags;
  }

  private boolean isFarFromOrigin(Law law) {
    double mean = oracle.answer(Query.alpha(law, 0)).toDouble();
    return Math.abs(mean) > FAR * Math.sqrt(oracle.answer(Query.beta(law, 1)).toDouble());
  }

  private boolean tellsConventionsApart(Query moment) {
    return moment.degree() <= 2
        && Stream.of(
                Convention.COMPLEMENT_P,
                Convention.RATE_FOR_SCALE,
                Convention.VARIANCE_FOR_SD,
                Convention.SWAPPED_PARAMETERS)
            .map(other -> moment.withLaw(LawConventions.apply(moment.law(), Set.of(other))))
            .filter(oracle::exists)
            .anyMatch(other -> oracle.answer(other).toDouble() != oracle.answer(moment).toDouble());
  }
}
