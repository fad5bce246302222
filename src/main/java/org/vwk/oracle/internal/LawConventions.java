package org.vwk.oracle.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.vwk.law.Family;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Parameter.Role;
import org.vwk.oracle.Convention;
import org.vwk.oracle.internal.quantities.FreeShape;
import org.vwk.syntax.Scalar;

/** The conventions that change which law is meant. They follow from its parameters' roles. */
public final class LawConventions {
  private LawConventions() {}

  /** Refuses where the law so meant does not exist. */
  public static Law apply(Law written, Set<Convention> conventions) {
    for (Convention convention : conventions) {
      Optional<Law> other = otherHermite(written, convention);
      if (other.isPresent()) {
        return other.get();
      }
    }
    if (conventions.stream().noneMatch(convention -> mayChange(written, convention))) {
      return written;
    }
    return AffineLaw.of(written)
        .rewrite(
            number -> number, (law, arguments) -> rewrite(written, law, arguments, conventions));
  }

  /** Whether the law holds one that the convention is about. */
  static boolean mayChange(Law law, Convention convention) {
    return otherHermite(law, convention).isPresent()
        || AffineLaw.of(law)
            .origin()
            .all()
            .anyMatch(
                origin ->
                    origin.definition().stream()
                        .anyMatch(it -> !places(it, origin.numbers(), convention).isEmpty()));
  }

  /** The two Hermite weights have no parameter to change, and are taken for each other. */
  private static Optional<Law> otherHermite(Law law, Convention convention) {
    Map<Convention, String> meant =
        Map.of(
            Convention.PHYSICISTS_HERMITE, "hermite", Convention.PROBABILISTS_HERMITE, "hermite_e");
    String family = LawFields.family(law);
    return Optional.ofNullable(meant.get(convention))
        .filter(other -> meant.containsValue(family) && !other.equals(family))
        .map(Law::parse);
  }

  /** The places of the parameters that the convention is about. */
  private static List<Integer> places(NamedLaw law, List<Scalar> arguments, Convention convention) {
    List<Integer> shapes = places(law, Role.SHAPE, Role.EXPONENT);
    return switch (convention) {
      case COMPLEMENT_P -> places(law, Role.PROBABILITY);
      case RATE_FOR_SCALE -> places(law, Role.SCALE, Role.RATE);
      case VARIANCE_FOR_SD, SD_FOR_VARIANCE -> places(law, Role.SD);
      case PHYSICISTS_HERMITE ->
          isOf(law, arguments, Family.HERMITE) ? places(law, Role.SD) : List.of();
      case SWAPPED_PARAMETERS -> shapes.size() == 2 ? shapes : List.of();
      case SHIFTED_PARAMETERS, SHIFTED_PARAMETERS_DOWN -> shapes;
      case JACOBI_INTERVAL ->
          isOf(law, arguments, Family.JACOBI, Family.LEGENDRE)
              ? places(law, Role.values())
              : List.of();
      default -> List.of();
    };
  }

  private static List<Integer> places(NamedLaw law, Role... roles) {
    return IntStream.range(0, law.parameters().size())
        .filter(i -> List.of(roles).contains(law.parameters().get(i).role()))
        .boxed()
        .toList();
  }

  private static boolean isOf(NamedLaw law, List<Scalar> arguments, Family... families) {
    return !law.isWeight()
        && law.of(arguments).family().filter(List.of(families)::contains).isPresent();
  }

  private static Law rewrite(
      Law whole, NamedLaw law, List<Scalar> given, Set<Convention> conventions) {
    Function<Convention, List<Integer>> about =
        it -> conventions.contains(it) ? places(law, given, it) : List.of();
    Map<Convention, UnaryOperator<Scalar>> changes = new LinkedHashMap<>();
    changes.put(Convention.COMPLEMENT_P, Scalar.ONE::subtract);
    changes.put(Convention.RATE_FOR_SCALE, Scalar.ONE::divide);
    changes.put(Convention.VARIANCE_FOR_SD, Scalar::sqrt);
    changes.put(Convention.SD_FOR_VARIANCE, sd -> sd.multiply(sd));
    changes.put(Convention.PHYSICISTS_HERMITE, sd -> sd.divide(Scalar.of(2).sqrt()));
    changes.put(Convention.SHIFTED_PARAMETERS, Scalar.ONE::add);
    changes.put(Convention.SHIFTED_PARAMETERS_DOWN, Scalar.of(-1)::add);
    List<Scalar> arguments = new ArrayList<>(given);
    changes.forEach(
        (convention, change) ->
            about.apply(convention).forEach(i -> arguments.set(i, change.apply(arguments.get(i)))));
    List<Integer> swapped = about.apply(Convention.SWAPPED_PARAMETERS);
    if (!swapped.isEmpty()) {
      Collections.swap(arguments, swapped.get(0), swapped.get(1));
    }
    AffineLaw meant = AffineLaw.of(FreeShape.maker(whole).apply(law, arguments));
    if (about.apply(Convention.JACOBI_INTERVAL).isEmpty()) {
      return meant;
    }
    // Its shape lies on [0, 1].
    return meant
        .plus(meant.shift().negate())
        .times(Scalar.of(2).divide(meant.scale()))
        .plus(Scalar.of(-1));
  }
}
