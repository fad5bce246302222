package org.vwk.oracle.internal.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.law.Law;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Parameter;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.SupportPoints;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;

/**
 * The queries that chance would seldom draw, as several extremes must meet in them: a parameter
 * that is small, large or huge, a high degree, and the first or last index or an outer point.
 */
final class Corners {
  private static final List<Scalar> SIZES = Scalar.parseList("1/64, 100, 10000");
  private static final Scalar TRIALS = Scalar.of(100);
  private static final double FAR_OUT = 5;

  private Corners() {}

  /** Of the sample's family, quantity and rule. Some may not exist, or lie outside the plan. */
  static List<Query> like(Query sample, HuntPlan plan) {
    List<Law> laws =
        LawList.find(sample.family())
            .filter(named -> plan.families().contains(named.name()))
            .map(Corners::laws)
            .orElse(List.of(sample.law()));
    Recipe recipe = Recipe.of(sample);
    List<Query> corners = new ArrayList<>();
    for (Law law : laws) {
      Query query = sample.withLaw(law);
      long last = law.supportSize().orElse(Long.MAX_VALUE) - 1;
      int top = (int) Math.min(Math.min(plan.maxDegree(law), recipe.mostDrawn(query)), last);
      IntStream.of(top, 2 * top / 3).forEach(degree -> corners.addAll(outermost(query, degree)));
    }
    return corners;
  }

  private static List<Query> outermost(Query sample, int degree) {
    Recipe recipe = Recipe.of(sample);
    Query query = recipe.input() == Recipe.Input.SIGNAL ? sample : sample.withDegree(degree);
    return switch (recipe.input()) {
      case NONE -> List.of(query);
      case INDEX -> List.of(query.withIndex(0), query.withIndex(recipe.lastIndex(query)));
      case POINT ->
          Stream.of(-FAR_OUT, FAR_OUT)
              .map(deviations -> query.withPoint(SupportPoints.near(query.law(), deviations)))
              .toList();
      case SIGNAL -> List.of();
    };
  }

  /** The plainest law, and that law with one parameter at a time changed. */
  private static List<Law> laws(NamedLaw named) {
    List<Scalar> plain = new ArrayList<>(named.choose(count -> 0));
    List<Parameter> parameters = named.parameters();
    IntStream.range(0, plain.size())
        .filter(i -> parameters.get(i).role() == Parameter.Role.COUNT)
        .forEach(i -> plain.set(i, TRIALS));
    List<List<Scalar>> all = new ArrayList<>(List.of(plain));
    for (int i = 0; i < plain.size(); i++) {
      for (Scalar value : extremes(parameters.get(i).role())) {
        List<Scalar> changed = new ArrayList<>(plain);
        changed.set(i, value);
        all.add(changed);
      }
    }
    return all.stream()
        .flatMap(arguments -> Shrinker.ifValid(() -> named.of(arguments)).stream())
        .toList();
  }

  private static List<Scalar> extremes(Parameter.Role role) {
    return switch (role) {
      case SHAPE, INTENSITY, POSITIVE -> SIZES;
      case EXPONENT -> SIZES.stream().map(size -> size.subtract(Scalar.ONE)).toList();
      case PROBABILITY -> SIZES.subList(0, 1);
      case LOCATION, SD, SCALE, RATE, COUNT, SIZE -> List.of();
    };
  }
}
