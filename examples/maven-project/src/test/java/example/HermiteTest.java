package example;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.law.Law;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.testkit.OracleArbitraries;
import org.vwk.testkit.OracleAssertions;

class HermiteTest {
  private static final Law NORMAL = Law.parse("normal(0, 1)");
  private static final OracleAssertions ORACLE = OracleAssertions.create();

  @Provide
  Arbitrary<Query> values() {
    return OracleArbitraries.queries(Arbitraries.just(NORMAL), Quantity.VALUE);
  }

  @Property(tries = 200, seed = "1")
  void valuesAgreeWithTheOracle(@ForAll("values") Query query) {
    ORACLE.assertAgrees(query, asked -> Hermite.orthonormal(asked.degree(), asked.x()));
  }

  @Example
  void theMonicPolynomialIsCaught() {
    double monicAtTwo = 2 * 2 * 2 - 3 * 2;
    assertThatThrownBy(() -> ORACLE.assertAgrees(Query.value(NORMAL, 3, 2.0), monicAtTwo))
        .isInstanceOf(AssertionError.class);
  }
}
