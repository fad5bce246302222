package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Example;

class ExpectationTest {
  @Example
  void cosineOfANormalVariableHasTheKnownMean() {
    assertThat(Expectation.of(Math::cos, "normal(0, 1)", 20))
        .isCloseTo(Math.exp(-0.5), within(1e-15));
  }
}
