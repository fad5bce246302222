package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/**
 * How a law was written, one level deep.
 *
 * @param name a name in {@link NamedLaws#names}, or {@link #AFFINE} for an image of its one part
 * @param numbers the numbers written at this level: of a named law, its arguments
 * @param parts the laws written inside it
 * @param maker makes the law again from other numbers and parts
 * @param definition the named law, if this is one
 */
public record Origin(
    String name,
    List<Scalar> numbers,
    List<AffineLaw> parts,
    BiFunction<List<Scalar>, List<AffineLaw>, Law> maker,
    Optional<NamedLaw> definition) {
  public static final String AFFINE = "affine";

  /** Of a law that is made inside a computation. */
  static final Origin UNWRITTEN =
      new Origin(
          "moments",
          List.of(),
          List.of(),
          (numbers, parts) -> {
            throw new IllegalStateException("nothing was written, so nothing can change");
          });

  /** Of a form that is no named law. */
  public Origin(
      String name,
      List<Scalar> numbers,
      List<AffineLaw> parts,
      BiFunction<List<Scalar>, List<AffineLaw>, Law> maker) {
    this(name, numbers, parts, maker, Optional.empty());
  }

  static Origin named(NamedLaw law, List<Scalar> arguments) {
    return new Origin(
        law.name(),
        List.copyOf(arguments),
        List.of(),
        (numbers, parts) -> law.of(numbers),
        Optional.of(law));
  }

  /** This, or the origin of the law that it is an affine image of. */
  public Origin root() {
    return name.equals(AFFINE) ? parts.get(0).origin().root() : this;
  }

  /** The numbers that have symbols. A sample has none, and may have a million numbers. */
  Stream<Scalar> symbolic() {
    return name.equals("sample") ? Stream.empty() : numbers.stream().filter(Scalar::isSymbolic);
  }

  /** The same, but for a bare symbol that is the only location of a law, and so may be anything. */
  Stream<Scalar> constrained() {
    List<Parameter> parameters = definition().map(NamedLaw::parameters).orElse(List.of());
    boolean free =
        parameters.size() > 1
            && parameters.get(0).role() == Parameter.Role.LOCATION
            && parameters.get(1).role() != Parameter.Role.LOCATION
            && numbers.get(0).symbols().contains(numbers.get(0).toString());
    return symbolic().skip(free ? 1 : 0);
  }

  /** Evaluating a number records its poles and roots, even if no result depends on it. */
  <T> void assume(Assuming<T> field) {
    symbolic().forEach(number -> number.in(field));
    List<Parameter> parameters = definition().map(NamedLaw::parameters).orElse(List.of());
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).isWhole() && numbers.get(i).isSymbolic()) {
        field.assumeWhole(List.of(numbers.get(i).in(field)));
      }
    }
    parts.forEach(part -> part.assumeRanges(field, 0));
  }

  /** This and the origins of all the laws inside it. */
  public Stream<Origin> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(part -> part.origin().all()));
  }
}
