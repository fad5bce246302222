package org.vwk.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.Precision;
import org.vwk.oracle.internal.Reply;
import org.vwk.oracle.internal.SupportPoints;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;

/** How ill-conditioned a number is, is measured here by moving its inputs, and not by its scale. */
class PlantedFaultsFailTest {
  private static final Oracle ORACLE = Oracle.create();
  private static final Scalar NUDGE = Scalar.parse("1 + 2^-60");
  private static final double MODEST_CONDITION = 1e3;

  /** Heavy tails and tiny parameters, where a number's neighbours dwarf it. */
  private static final List<String> LOPSIDED =
      List.of(
          "lognormal(0, 3)",
          "lognormal(0, 3) - 2",
          "-lognormal(1, 2)",
          "normal(2^-70, 1)",
          "laplace(2^-70, 1)",
          "gamma(2^-100, 1)",
          "poisson(2^-100)",
          "binomial(12, 2^-60)",
          "mixture(1/2: lognormal(0, 3), 1/2: normal(0, 1))",
          "discrete(-1: 1 - 2^-100, 2^70: 2^-100)");

  @Provide
  Arbitrary<Query> queries() {
    return Arbitraries.oneOf(
        OracleArbitraries.queries(OracleArbitraries.laws()),
        OracleArbitraries.queries(
            OracleArbitraries.laws(
                LawList.all().stream()
                    .filter(NamedLaw::isWeight)
                    .map(NamedLaw::name)
                    .toArray(String[]::new)),
            Quantity.values()),
        OracleArbitraries.queries(Arbitraries.of(LOPSIDED).map(Law::parse), 6, Quantity.values()));
  }

  @Property(tries = 600)
  void wrongSignFactorOrIndexFailsUnlessTheNumberIsIllConditioned(@ForAll("queries") Query query) {
    BigDecimal right = value(query);
    Assume.that(right.signum() != 0 && condition(query) < MODEST_CONDITION);
    List<BigDecimal> wrong =
        new ArrayList<>(
            List.of(right.negate(), BigDecimal.ZERO, right.multiply(new BigDecimal("1.001"))));
    Stream.of(
            query.withDegree(query.degree() + 1),
            query.quantity().isIndexed() ? query.withIndex(query.index() + 1) : query)
        .filter(ORACLE::exists)
        .map(PlantedFaultsFailTest::value)
        .filter(other -> distance(other, right) > 1e-3)
        .forEach(wrong::add);
    Grader grader = new Grader(ORACLE, 1e-12, List.of(), Precision.DOUBLE);
    for (BigDecimal number : wrong) {
      assertThat(grader.grade(0, query, Reply.parse(number.toString(), 30)).failed())
          .as("%s for %s", number, ORACLE.answer(query))
          .isTrue();
    }
  }

  /** The largest relative change of the number for a relative change of one input. */
  private static double condition(Query query) {
    List<Query> moved = new ArrayList<>();
    AffineLaw law = AffineLaw.of(query.law());
    law.origin()
        .all()
        .flatMap(origin -> origin.numbers().stream())
        .distinct()
        .forEach(input -> nudged(law, input).map(query::withLaw).ifPresent(moved::add));
    boolean counts =
        query.quantity() == Quantity.VALUE
            && law.support().kind() == Support.Kind.LATTICE
            && SupportPoints.isOnSupport(query);
    if (Recipe.of(query).input() == Recipe.Input.POINT && !counts) {
      moved.add(query.withPoint(query.point().multiply(NUDGE)));
    }
    double condition =
        moved.stream()
            .filter(ORACLE::exists)
            .mapToDouble(it -> 0x1p60 * distance(value(it), value(query)))
            .max()
            .orElse(0);
    // Between nodes of both signs, a node is the mean plus an offset, and the two may cancel.
    return query.quantity() == Quantity.NODE
            && value(query.withIndex(0)).signum()
                    * value(query.withIndex(query.degree() - 1)).signum()
                <= 0
        ? Math.max(condition, distance(value(Query.alpha(law, 0)), value(query)))
        : condition;
  }

  private static Optional<Law> nudged(AffineLaw law, Scalar input) {
    try {
      return Optional.of(law.rewrite(x -> x.equals(input) ? x.multiply(NUDGE) : x, NamedLaw::of));
    } catch (RefusedException mustBeWhole) {
      return Optional.empty();
    }
  }

  private static BigDecimal value(Query query) {
    return ORACLE.answer(query).decimal();
  }

  private static double distance(BigDecimal number, BigDecimal from) {
    return number.subtract(from).divide(from, MathContext.DECIMAL64).abs().doubleValue();
  }
}
