package org.vwk.oracle.internal.quantities;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.Shape;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.Scalar;

/** Lets a query name a weight without orthogonality, such as {@code jacobi(-2, -2)}, as its law. */
public record FreeShape(FreeWeight weight) implements Shape {
  /** The law, or where the arguments of that weight are out of range what stands in for one. */
  public static AffineLaw law(NamedLaw weight, List<Scalar> given) {
    List<Scalar> arguments = Lists.map(given, Scalar::withPi);
    try {
      return weight.of(arguments);
    } catch (RefusedException outOfRange) {
      Shape shape = new FreeShape(new FreeWeight(weight, arguments));
      return new AffineLaw(shape).written(Origin.named(weight, arguments));
    }
  }

  /** What makes that law again from other arguments. One that is in range must stay so. */
  public static BiFunction<NamedLaw, List<Scalar>, Law> maker(Law law) {
    return weightOf(law).isPresent() ? FreeShape::law : NamedLaw::of;
  }

  public static Optional<FreeWeight> weightOf(Law law) {
    return AffineLaw.of(law).shape() instanceof FreeShape free
        ? Optional.of(free.weight)
        : Optional.empty();
  }

  @Override
  public Optional<String> missingMoment(int order) {
    return Optional.of("does not exist, since " + weight + " is no law");
  }

  @Override
  public Scalar mean() {
    throw new IllegalStateException("it has no moments");
  }

  @Override
  public Scalar variance() {
    throw new IllegalStateException("it has no moments");
  }

  @Override
  public <T> List<T> rawMoments(Arithmetic<T> field, int order) {
    throw new IllegalStateException("it has no moments");
  }
}
