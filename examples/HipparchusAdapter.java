import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Hipparchus behind vwk's line protocol. The launcher's folder holds the two libraries it needs:
 *
 * <pre>vwk hunt -- java -cp 'target/launcher/lib/*' examples/HipparchusAdapter.java</pre>
 */
public final class HipparchusAdapter {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  private HipparchusAdapter() {}

  public static void main(String[] args) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      try {
        System.out.println(answer(flattened(line)));
      } catch (MathRuntimeException refusal) {
        System.out.println("refused");
      }
    }
  }

  /** The query's keys and the law's parameters, in one map. */
  private static Map<String, String> flattened(String line) throws IOException {
    Map<String, String> fields = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(line)) {
      while (parser.nextValue() != null) {
        fields.put(parser.currentName(), parser.getText());
      }
    }
    return fields;
  }

  private static Object answer(Map<String, String> query) {
    // The law is that of shift + scale * t, where t has one of Hipparchus's weight functions.
    String family = query.get("family");
    double shift = 0;
    double scale;
    switch (family) {
      case "uniform" -> {
        shift = (number(query, "lower") + number(query, "upper")) / 2;
        scale = (number(query, "upper") - number(query, "lower")) / 2;
      }
      case "normal" -> {
        shift = number(query, "mean");
        scale = number(query, "sd") * Math.sqrt(2);
      }
      case "exponential" -> scale = 1 / number(query, "rate");
      default -> {
        return "unsupported";
      }
    }
    int n = (int) number(query, "degree");
    return switch (query.get("quantity")) {
      case "value" -> orthonormal(family, n, (number(query, "x") - shift) / scale);
      case "node" -> shift + scale * rule(family, n).getPoint((int) number(query, "index"));
      case "weight" -> rule(family, n).getWeight((int) number(query, "index")) / mass(family);
      default -> "unsupported";
    };
  }

  private static double orthonormal(String family, int n, double t) {
    PolynomialFunction classical =
        switch (family) {
          case "uniform" -> PolynomialsUtils.createLegendrePolynomial(n);
          case "normal" -> PolynomialsUtils.createHermitePolynomial(n);
          default -> PolynomialsUtils.createLaguerrePolynomial(n);
        };
    double factor =
        switch (family) {
          case "uniform" -> Math.sqrt(2 * n + 1);
          case "normal" ->
              IntStream.rangeClosed(1, n)
                  .mapToDouble(k -> 1 / Math.sqrt(2 * k))
                  .reduce(1, (a, b) -> a * b);
          default -> n % 2 == 0 ? 1 : -1;
        };
    return factor * classical.value(t);
  }

  private static GaussIntegrator rule(String family, int n) {
    return switch (family) {
      case "uniform" -> RULES.legendre(n);
      case "normal" -> RULES.hermite(n);
      default -> RULES.laguerre(n);
    };
  }

  private static double mass(String family) {
    return family.equals("uniform") ? 2 : family.equals("normal") ? Math.sqrt(Math.PI) : 1;
  }

  private static double number(Map<String, String> query, String key) {
    return Double.parseDouble(query.get(key));
  }
}
