package org.vwk.oracle.internal.hunt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.SupportPoints;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;

/** Makes a failing query smaller, step by step, for as long as it goes on failing. */
final class Shrinker {
  /** Lower degrees first, and then shorter laws. */
  static final Comparator<Query> SMALLEST_FIRST =
      Comparator.comparingInt(Query::degree).thenComparingInt(it -> it.law().toString().length());

  private static final int EVERY_DEGREE_BELOW = 24;
  private static final int MOST_POINTS = 50;
  private static final List<Scalar> PLAINEST = Scalar.parseList("0, 1, -1, 2, 3, 1/2, 1/4, 3/4");

  /** Whole numbers before fractions, small before large, and positive before negative. */
  private static final Comparator<Rational> PLAINER =
      Comparator.comparing(Rational::denominator)
          .thenComparing(value -> value.numerator().abs())
          .thenComparing(value -> -value.signum());

  private Shrinker() {}

  /** Every step lowers the degree, a parameter, the index or an input, so the search ends. */
  static void shrink(Query failing, Predicate<Query> stillFails) {
    descend(failing, Shrinker::smaller, stillFails);
  }

  static void lowerDegree(Query failing, Predicate<Query> stillFails) {
    descend(failing, Shrinker::lower, stillFails);
  }

  private static void descend(
      Query failing, Function<Query, List<Query>> steps, Predicate<Query> stillFails) {
    Set<Query> tried = new HashSet<>();
    Query smallest = failing;
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (Query candidate : steps.apply(smallest)) {
        if (tried.add(candidate) && stillFails.test(candidate)) {
          smallest = candidate;
          shrunk = true;
          break;
        }
      }
    }
  }

  private static List<Query> lower(Query query) {
    List<Query> candidates = new ArrayList<>();
    for (int degree : below(query.degree())) {
      Query lower = query.withDegree(degree);
      candidates.add(lower);
      if (query.quantity().isIndexed()) {
        int last = Recipe.of(query).lastIndex(lower);
        Stream.of(0, last, last / 2).map(lower::withIndex).forEach(candidates::add);
      }
    }
    return candidates;
  }

  private static List<Query> smaller(Query query) {
    List<Query> candidates = lower(query);
    for (Law law : plainerLaws(query.law())) {
      candidates.add(query.withLaw(law));
      if (Recipe.hasPoint(query)) {
        // A point that suited the old law may be far out in the new one's tail.
        double deviations = SupportPoints.deviations(query.law(), query.x());
        candidates.add(query.withLaw(law).withPoint(SupportPoints.near(law, deviations)));
      }
    }
    candidates.addAll(
        switch (Recipe.of(query).input()) {
          case NONE -> List.of();
          case INDEX -> below(query.index()).stream().map(query::withIndex).toList();
          case POINT -> plainer(query.point()).stream().map(query::withPoint).toList();
          case SIGNAL ->
              plainerLists(query.signal()).stream()
                  .map(it -> Query.penalty(query.law(), it, query.memory(), query.estimator()))
                  .toList();
        });
    // A program that was only asked on a law's support may be for nothing else.
    return SupportPoints.isOnSupport(query)
        ? candidates.stream().filter(SupportPoints::isOnSupport).toList()
        : candidates;
  }

  /** Ascending: all of them if they are few, and otherwise ever nearer the number itself. */
  private static Set<Integer> below(int number) {
    Set<Integer> lower = new TreeSet<>();
    IntStream.range(0, number <= EVERY_DEGREE_BELOW ? number : 4).forEach(lower::add);
    for (int step = number / 2; step > 0; step /= 2) {
      lower.add(number - step);
    }
    return lower;
  }

  private static List<Law> plainerLaws(Law law) {
    Origin origin = AffineLaw.of(law).origin();
    List<Supplier<Law>> makers = new ArrayList<>();
    if (origin.definition().isPresent()) {
      plainerLists(origin.numbers())
          .forEach(it -> makers.add(() -> origin.definition().get().of(it)));
    }
    if (origin.name().equals("discrete")) {
      List<Scalar> points =
          AffineLaw.of(law).points().filter(it -> it.size() <= MOST_POINTS).orElse(List.of());
      List<Scalar> masses = points.stream().map(AffineLaw.of(law)::density).toList();
      IntStream.range(1, points.size()).forEach(i -> makers.add(() -> merged(points, masses, i)));
      plainerLists(points).forEach(moved -> makers.add(() -> Laws.discrete(moved, masses)));
    }
    return makers.stream().flatMap(maker -> ifValid(maker).stream()).toList();
  }

  static Optional<Law> ifValid(Supplier<Law> maker) {
    try {
      return Optional.of(maker.get());
    } catch (RefusedException outOfRange) {
      return Optional.empty();
    }
  }

  /** One point gives its weight to the point before it. */
  private static Law merged(List<Scalar> given, List<Scalar> masses, int index) {
    List<Scalar> points = new ArrayList<>(given);
    List<Scalar> weights = new ArrayList<>(masses);
    points.remove(index);
    weights.set(index - 1, weights.get(index - 1).add(weights.remove(index)));
    return Laws.discrete(points, weights);
  }

  private static List<List<Scalar>> plainerLists(List<Scalar> values) {
    List<List<Scalar>> lists = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      for (Scalar value : plainer(values.get(i))) {
        List<Scalar> changed = new ArrayList<>(values);
        changed.set(i, value);
        lists.add(changed);
      }
    }
    return lists;
  }

  private static List<Scalar> plainer(Scalar scalar) {
    if (scalar.asRational().isEmpty()) {
      return PLAINEST;
    }
    Rational value = scalar.asRational().orElseThrow();
    Set<Rational> options = new TreeSet<>(PLAINER);
    PLAINEST.forEach(plain -> options.add(plain.asRational().orElseThrow()));
    for (int bits : new int[] {0, 1, 2, 3, 4, 6, 8, 12}) {
      BigInteger unit = BigInteger.ONE.shiftLeft(bits);
      BigInteger floor = value.multiply(Rational.of(unit)).floor();
      options.add(Rational.of(floor, unit));
      options.add(Rational.of(floor.add(BigInteger.ONE), unit));
    }
    BigInteger whole = value.floor();
    for (BigInteger step = whole.divide(BigInteger.TWO);
        step.signum() != 0;
        step = step.divide(BigInteger.TWO)) {
      options.add(Rational.of(whole.subtract(step)));
    }
    return options.stream().filter(it -> PLAINER.compare(it, value) < 0).map(Scalar::of).toList();
  }
}
