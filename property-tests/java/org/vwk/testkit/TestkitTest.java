package org.vwk.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.vwk.law.Law;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;

class TestkitTest {
  static final OracleAssertions ORACLE = OracleAssertions.create();

  @Provide
  Arbitrary<Query> queries() {
    return OracleArbitraries.queries(OracleArbitraries.laws("normal"), Quantity.VALUE);
  }

  @Property
  void hermiteAgreesWithTheOracle(@ForAll("queries") Query query) {
    ORACLE.assertAgrees(
        query, q -> hermite(q.degree(), (q.x() - q.parameter("mean")) / q.parameter("sd")));
  }

  private static double hermite(int degree, double z) {
    double before = 0;
    double value = 1;
    for (int k = 0; k < degree; k++) {
      double next = (z * value - Math.sqrt(k) * before) / Math.sqrt(k + 1);
      before = value;
      value = next;
    }
    return value;
  }

  @Example
  void failureNamesTheConventionAndDeclaringItPasses() {
    Query query = Query.value(Law.parse("normal(0, 1)"), 9, 0.75);
    ToDoubleFunction<Query> flipped = q -> hermite(q.degree(), -q.x());
    assertThatThrownBy(() -> ORACLE.assertAgrees(query, flipped))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "value of normal(0, 1), degree 9, x 0.75", "ulps", "alternating-sign");
    ORACLE.withConventions(Convention.ALTERNATING_SIGN).assertAgrees(query, flipped);
  }

  @Example
  void notANumberAndNoQueriesAreFailures() {
    Query query = Query.moment(Law.parse("normal(0, 1)"), 2);
    assertThatThrownBy(() -> ORACLE.assertAgrees(query, Double.NaN))
        .hasMessageContaining("got NaN");
    assertThatThrownBy(() -> ORACLE.assertAllAgree(List.of(), q -> 1))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> ORACLE.assertAllAgree(List.of(query, query.withDegree(4)), q -> 1))
        .hasMessageContaining("1 of 2 numbers disagree");
  }

  @Example
  void assertionsLoadWithoutJqwik() throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.contains("jqwik")) {
        path.add(Path.of(entry).toUri().toURL());
      }
    }
    try (var loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      assertThatThrownBy(() -> loader.loadClass(Arbitrary.class.getName()))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(
              loader.loadClass(OracleAssertions.class.getName()).getMethod("create").invoke(null))
          .isNotNull();
    }
  }

  @Provide
  Arbitrary<Query> moments() {
    return OracleArbitraries.queries(OracleArbitraries.laws("gamma"), Quantity.MOMENT);
  }

  @Property
  @PerProperty(ShrinksToThePlainestCase.class)
  boolean failureShrinksToThePlainestLawAndLowestDegree(@ForAll("moments") Query query) {
    return query.degree() < 7;
  }

  /** Turns the failure that is meant to happen into a pass, if it shrank all the way. */
  static final class ShrinksToThePlainestCase implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("no query had degree 7 or more");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      assertThat(result.falsifiedParameters().orElseThrow())
          .containsExactly(Query.moment(Law.parse("gamma(1, 1)"), 7));
      return result.mapToSuccessful();
    }
  }
}
