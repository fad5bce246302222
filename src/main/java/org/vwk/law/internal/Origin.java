package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Assuming;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.Law;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Parameter;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Brackets;

/**
 * How a law was written, one level deep.
 *
 * @param text the law in the law language
 * @param name a name in {@link LawList#names}, or {@link #AFFINE} for an image of its one part
 * @param numbers the numbers written at this level: of a named law, its arguments
 * @param parts the laws written inside it
 * @param definition the named law, if this is one
 */
public record Origin(
    String text,
    String name,
    List<Scalar> numbers,
    List<AffineLaw> parts,
    Maker maker,
    Optional<NamedLaw> definition) {
  public static final String AFFINE = "affine";

  /** Makes the law again from other numbers and parts. */
  public interface Maker {
    Law make(List<Scalar> numbers, List<AffineLaw> parts);
  }

  /** Of a law that is made inside a computation. */
  static Origin unwritten(String text) {
    Maker none =
        (numbers, parts) -> {
          throw new IllegalStateException("nothing was written, so nothing can change");
        };
    return new Origin(text, "moments", List.of(), List.of(), none, Optional.empty());
  }

  /** Of a form that is no named law, and is written as a call with those arguments. */
  public static Origin call(
      String name, List<?> arguments, List<Scalar> numbers, List<AffineLaw> parts, Maker maker) {
    return new Origin(text(name, arguments), name, numbers, parts, maker, Optional.empty());
  }

  public static Origin named(NamedLaw law, List<Scalar> arguments) {
    Maker again = (numbers, none) -> law.of(numbers);
    return new Origin(
        law.call(arguments),
        law.name(),
        List.copyOf(arguments),
        List.of(),
        again,
        Optional.of(law));
  }

  /** Of the image of a law under a step that takes those numbers. */
  static Origin image(
      String text, AffineLaw law, List<Scalar> numbers, BiFunction<Law, List<Scalar>, Law> step) {
    Maker again = (changed, parts) -> step.apply(parts.get(0), changed);
    return new Origin(text, AFFINE, numbers, List.of(law), again, Optional.empty());
  }

  /** A call in the law language. */
  public static String text(String name, List<?> arguments) {
    return name + "(" + String.join(", ", Lists.map(arguments, Object::toString)) + ")";
  }

  /** In brackets if it is a sum, or has a sign in front. A file's name may hold any signs. */
  static String bracketed(Object expression) {
    String text = expression.toString();
    return Brackets.findOutside("+-", text.replaceAll("\"[^\"]*\"", ""), 0) < 0
        ? text
        : "(" + text + ")";
  }

  /** See {@link AffineLaw#rewrite}; nothing if nothing changes. */
  Optional<Law> rewritten(
      UnaryOperator<Scalar> number, BiFunction<NamedLaw, List<Scalar>, Law> named) {
    List<Scalar> changed = Lists.map(numbers, number);
    List<AffineLaw> inner = Lists.map(parts, part -> part.rewrite(number, named));
    boolean same = changed.equals(numbers) && inner.equals(parts);
    if (definition.isPresent()) {
      return Optional.of(named.apply(definition.get(), changed))
          .filter(law -> !same || !law.toString().equals(text));
    }
    return same ? Optional.empty() : Optional.of(maker.make(changed, inner));
  }

  boolean namesPi() {
    return all().flatMap(Origin::symbolic).anyMatch(x -> x.symbols().contains("pi"));
  }

  /** This, or the origin of the law that it is an affine image of. */
  public Origin root() {
    return name.equals(AFFINE) ? parts.get(0).origin().root() : this;
  }

  /** The numbers that have symbols. A sample has none, and may have a million numbers. */
  private Stream<Scalar> symbolic() {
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
