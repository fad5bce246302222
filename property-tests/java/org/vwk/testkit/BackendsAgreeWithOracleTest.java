package org.vwk.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.Form;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.oracle.internal.vectors.VectorPlan;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.VolterraComputations;

class BackendsAgreeWithOracleTest {
  private static final OracleAssertions DOUBLES = OracleAssertions.create();
  private static final OracleAssertions EXACT = DOUBLES.withTolerance(1e-28);

  @Provide
  Arbitrary<Query> queries() {
    String[] weights =
        LawList.all().stream()
            .filter(NamedLaw::isWeight)
            .map(NamedLaw::name)
            .toArray(String[]::new);
    return OracleArbitraries.queries(
        Arbitraries.oneOf(OracleArbitraries.laws(), OracleArbitraries.laws(weights)),
        Quantity.values());
  }

  @Provide
  Arbitrary<Query> exactQueries() {
    return OracleArbitraries.queries(
        OracleArbitraries.laws().filter(law -> !law.toString().startsWith("lognormal")),
        12,
        Quantity.MOMENT,
        Quantity.BETA,
        Quantity.COEFFICIENT,
        Quantity.VALUE,
        Quantity.PENALTY);
  }

  @Property(tries = 400)
  void doubleBackendIsAccurateOnEveryQuerysScale(@ForAll("queries") Query query) {
    // The recurrence of a finite law is printed only as far as its polynomials go.
    Assume.that(
        query.quantity() != Quantity.ALPHA
            || Oracle.create().exists(Query.beta(query.law(), query.degree() + 1)));
    DOUBLES.assertAgrees(query, compute(Backend.doubles(), query).toDouble());
  }

  @Example
  void doubleBackendHasTheDigitsOfANodeBesideThePointZero() {
    for (String law :
        List.of(
            "poisson(1)", "-poisson(5)", "binomial(60, 1/8)", "discrete(0..51)", "charlier(2)")) {
      for (int index : List.of(0, 49)) {
        Query node = Query.node(Law.parse(law), 50, index);
        double right = Oracle.create().answer(node).toDouble();
        assertThat(compute(Backend.doubles(), node).toDouble() / right).isCloseTo(1, within(1e-12));
      }
    }
  }

  @Property
  void exactBackendHasTheOraclesDigits(@ForAll("exactQueries") Query query) {
    EXACT.assertAgrees(query, compute(Backend.exact().withDigits(35), query).decimal());
  }

  @Property
  void queryIsReadBackFromItsTextAndItsInputsAreDoubles(@ForAll("queries") Query query) {
    assertThat(QueryRecord.parse(query.toString(), "query")).isEqualTo(query);
    List<Scalar> points =
        Recipe.of(query).input() == Recipe.Input.POINT ? List.of(query.point()) : List.of();
    assertThat(VectorPlan.isExactInDoubles(query.law(), points)).isTrue();
  }

  @Property
  void parametersHaveTheNamesOfTheLawLanguage(@ForAll("queries") Query query) {
    Assume.that(!LawFields.arguments(query.law()).isEmpty());
    String named =
        LawFields.parameters(query.law()).keySet().stream()
            .sorted()
            .map(name -> name + "=" + Double.toHexString(query.parameter(name)))
            .collect(Collectors.joining(", ", query.family() + "(", ")"));
    assertThat(Law.parse(named)).hasToString(query.law().toString());
  }

  private static Value compute(Backend backend, Query query) {
    Law law = query.law();
    int n = query.degree();
    Form form = AffineLaw.of(law).isClassicalWeight() ? Form.CLASSICAL : Form.ORTHONORMAL;
    return switch (query.quantity()) {
      case MOMENT -> backend.run(BasisComputations.moments(law, n)).values("moments").get(n);
      case ALPHA -> backend.run(BasisComputations.recurrence(law, n + 1)).values("alpha").get(n);
      case BETA -> backend.run(BasisComputations.recurrence(law, n)).values("beta").get(n);
      case COEFFICIENT ->
          backend
              .run(BasisComputations.polynomials(law, n, form))
              .rows("polynomials")
              .get(n)
              .get(query.index());
      case VALUE ->
          backend
              .run(BasisComputations.values(law, n, form, List.of(query.point())))
              .values("values")
              .get(n);
      case DERIVATIVE ->
          backend
              .run(BasisComputations.derivatives(law, n, form, List.of(query.point()), 1))
              .values("values")
              .get(n);
      case NODE, WEIGHT ->
          backend
              .run(BasisComputations.quadrature(law, n))
              .values(query.quantity() + "s")
              .get(query.index());
      case PENALTY ->
          backend
              .run(
                  VolterraComputations.penalty(
                      law, query.signal(), query.memory(), query.estimator()))
              .value("risk");
    };
  }
}
