package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.syntax.Scalar;

/** Numbers go into the printed formulas as text, so the printer is under test too. */
class SubstitutionPropertiesTest {
  private static final Pattern SYMBOL = Pattern.compile("\\b[abcpN]\\b");

  @Provide
  Arbitrary<String> laws() {
    Arbitrary<String> shapes =
        Arbitraries.of(
            "normal(c, a)",
            "normal(0, b*c)",
            "exponential(a)",
            "gamma(a, b^2)",
            "uniform(b, a)",
            "beta(a, p)",
            "binomial(N, p)",
            "poisson(b*c)",
            "negbinomial(a, p)",
            "betabinomial(N, a, 2)",
            "hypergeometric(2*N + 3, N, 4)",
            "laplace(b, a)",
            "student(N + a)",
            "discrete(0: p/2, 1: p/2, b: 1 - p)",
            "mixture(p: normal(0, 1), 1 - p: exponential(a))",
            "moments(1, 0, b^2, c, 100*N)");
    Arbitrary<String> images =
        Arbitraries.of(
            "L", "c*L + b", "(1 - 2*p)*L", "-sqrt(2*a)*L", "centered(L)", "standardized(c*L)");
    return Combinators.combine(shapes, images).as((shape, image) -> image.replace("L", shape));
  }

  @Provide
  Arbitrary<String> commands() {
    return Arbitraries.of(
        "moments --order=4",
        "recurrence --degree=2",
        "recurrence --degree=2 --from-moments",
        "basis --degree=2",
        "basis --degree=2 --form=monic",
        "evaluate --degree=2 --at=b,1/2",
        "convert --memory=2 --from=monomial --coefficients=1,b,0,c,1,2",
        "convert --from=matched --coefficients=1,b,c",
        "penalty --signal=1,b,c",
        "penalty --signal=1,b,c --estimator=fixed-norm");
  }

  @Provide
  Arbitrary<Map<String, String>> points() {
    Arbitrary<Integer> signed = Arbitraries.integers().between(-9, 9).filter(n -> n != 0);
    Arbitrary<Integer> digit = Arbitraries.integers().between(1, 9);
    return Combinators.combine(digit, signed, signed, digit, digit)
        .as(
            (a, b, c, p, n) ->
                Map.of(
                    "a",
                    a + "/2",
                    "b",
                    b + "/4",
                    "c",
                    c + "/3",
                    "p",
                    p + "/10",
                    "N",
                    "" + (n + 3)));
  }

  @Property
  void numbersInASymbolicResultGiveTheExactBackendsResult(
      @ForAll("laws") String law,
      @ForAll("commands") String command,
      @ForAll("points") Map<String, String> point) {
    JsonNode symbolic = Run.json(arguments(command, law));
    symbolic.path("conditions").forEach(condition -> Assume.that(holds(condition.asText(), point)));
    JsonNode numeric = Run.json(arguments(substitute(command, point), substitute(law, point)));

    List<String> formulas = symbolic.findValuesAsText("exact");
    assertThat(formulas).isNotEmpty();
    assertThat(formulas.stream().map(formula -> Scalar.parse(substitute(formula, point))).toList())
        .isEqualTo(numeric.findValuesAsText("exact").stream().map(Scalar::parse).toList());
  }

  private static boolean holds(String condition, Map<String, String> point) {
    String[] parts = substitute(condition, point).split(" ", 3);
    int sign = Scalar.parse(parts[0]).subtract(Scalar.parse(parts[2])).signum().orElseThrow();
    return parts[1].equals("!=") ? sign != 0 : sign == (parts[1].equals(">") ? 1 : -1);
  }

  private static String[] arguments(String command, String law) {
    return Stream.concat(Stream.of(command.split(" ")), Stream.of(law)).toArray(String[]::new);
  }

  private static String substitute(String text, Map<String, String> point) {
    return SYMBOL.matcher(text).replaceAll(symbol -> "(" + point.get(symbol.group()) + ")");
  }
}
