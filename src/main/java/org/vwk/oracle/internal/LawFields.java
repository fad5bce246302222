package org.vwk.oracle.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.ScalarValue;

/** A law as programs and reports see it: a family's name, and parameters that are doubles. */
public final class LawFields {
  private LawFields() {}

  /** The law's name, or {@code affine} for an image. */
  public static String family(Law law) {
    return AffineLaw.of(law).origin().name();
  }

  /** The law's name, or that of the law that it is an image of. */
  public static String root(Law law) {
    return AffineLaw.of(law).origin().root().name();
  }

  /** The arguments of a named law, exactly; of any other law, nothing. */
  public static Map<String, Scalar> arguments(Law law) {
    Origin origin = AffineLaw.of(law).origin();
    List<String> names = origin.definition().map(NamedLaw::parameterNames).orElse(List.of());
    Map<String, Scalar> arguments = new LinkedHashMap<>();
    IntStream.range(0, names.size())
        .forEach(i -> arguments.put(names.get(i), origin.numbers().get(i)));
    return arguments;
  }

  /** Doubles by name; lists of them for a discrete law and for moments; otherwise nothing. */
  public static Map<String, Object> parameters(Law law) {
    Origin origin = AffineLaw.of(law).origin();
    Map<String, Object> parameters = new LinkedHashMap<>();
    if (origin.definition().isPresent()) {
      return parameters(origin.definition().get(), origin.numbers());
    } else if (origin.name().equals("moments")) {
      parameters.put("moments", doubles(origin.numbers()));
    } else if (origin.parts().isEmpty()) {
      List<Scalar> points = AffineLaw.of(law).points().orElse(List.of());
      if (!points.isEmpty()) {
        parameters.put("points", doubles(points));
        parameters.put(
            "weights", doubles(points.stream().map(AffineLaw.of(law)::density).toList()));
      }
    }
    return parameters;
  }

  public static Map<String, Object> parameters(NamedLaw law, List<Scalar> arguments) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      parameters.put(law.parameterNames().get(i), nearestDouble(arguments.get(i)));
    }
    return parameters;
  }

  public static double nearestDouble(Scalar number) {
    return number
        .asSurd()
        .map(Surd::toDouble)
        .or(() -> quickly(number))
        .orElseGet(() -> ScalarValue.of(number, Backend.mp()).toDouble());
  }

  private static Optional<Double> quickly(Scalar formula) {
    try {
      return Rounding.toDouble(formula.in(Enclosures.rigorous(128))).stream().boxed().findAny();
    } catch (ImpreciseException tooFewBits) {
      return Optional.empty();
    }
  }

  private static List<Double> doubles(List<Scalar> values) {
    return values.stream().map(LawFields::nearestDouble).toList();
  }
}
