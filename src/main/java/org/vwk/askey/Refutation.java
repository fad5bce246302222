package org.vwk.askey;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Point;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Looks for a counterexample where the difference of the sides does not reduce to zero. An identity
 * is false only where a second evaluation, in numbers, confirms a point at which they differ.
 */
final class Refutation {
  private static final int CASES_THAT_CONFIRM_A_FACTOR = 4;

  private record Counterexample(
      Map<String, Rational> values, Surd left, Surd right, Optional<String> unit) {}

  private final Sides sides;
  private final SymbolicArithmetic field;

  /** The failing case, and those after it. */
  private final List<Map<String, Integer>> cases;

  private final String part;

  Refutation(Sides sides, List<Map<String, Integer>> cases, String part) {
    this.sides = sides;
    this.field = sides.field;
    this.cases = cases;
    this.part = part;
  }

  /** For the values of that part, under the conditions of their evaluation. */
  Verdict of(Sides.Values<Symbolic> values) {
    field.work().restart();
    Symbolic difference = field.subtract(values.left(), values.right());
    Stream<Counterexample> counterexamples =
        sides.atoms.names().isEmpty()
            ? sides.candidates().flatMap(numbers -> foretold(numbers, difference))
            : Stream.concat(sides.candidates(), Stream.of(zeros())).flatMap(this::confirmed);
    String text = field.text(difference);
    Optional<String> factor = factor(values);
    field.work().restart();
    Counterexample found =
        counterexamples
            .findFirst()
            .orElseThrow(
                () ->
                    new UndecidedException(
                        "the difference of the sides does not reduce to zero, yet no numbers were"
                            + " found that refute the identity; it is "
                            + Wording.brief(text, 200)));
    return new Verdict.Refuted(
        cases.get(0),
        text,
        factor,
        found.values(),
        found.left(),
        found.right(),
        Optional.of(part).filter(name -> !name.isEmpty()),
        found.unit(),
        List.of());
  }

  /** The one point at which an exponential is exact. */
  private Map<String, Rational> zeros() {
    Map<String, Rational> zeros = new TreeMap<>();
    sides.symbols.forEach(symbol -> zeros.put(symbol, Rational.ZERO));
    return zeros;
  }

  private Stream<Counterexample> foretold(Map<String, Rational> numbers, Symbolic difference) {
    Surd expected = new Point(field, numbers).valueOf(difference);
    return expected.isZero()
        ? Stream.empty()
        : confirmed(numbers).filter(found -> found.left().subtract(found.right()).equals(expected));
  }

  /** Evaluates the sides anew from the numbers, which the law must accept as its parameters. */
  private Stream<Counterexample> confirmed(Map<String, Rational> numbers) {
    try {
      Sides.Values<Symbolic> values = valuesAt(cases.get(0), numbers);
      return sides
          .angles()
          .flatMap(angles -> at(values, numbers, angles).stream())
          .findFirst()
          .stream();
    } catch (RefusedException inadmissible) {
      return Stream.empty();
    } catch (UndecidedException inexact) {
      // Past the limit on work this throws again, and ends the search.
      field.work().charge(1);
      return Stream.empty();
    }
  }

  private Optional<Counterexample> at(
      Sides.Values<Symbolic> values, Map<String, Rational> numbers, Map<String, Rational> angles) {
    Map<String, Rational> all = new TreeMap<>(numbers);
    all.putAll(angles);
    Symbolic unit =
        sides.atoms.unitOf(field.isZero(values.left()) ? values.right() : values.left());
    Optional<Surd> left = sides.number(field.divide(values.left(), unit), angles);
    Optional<Surd> right = sides.number(field.divide(values.right(), unit), angles);
    return left.isEmpty() || right.isEmpty() || left.equals(right)
        ? Optional.empty()
        : Optional.of(
            new Counterexample(
                Collections.unmodifiableMap(all),
                left.get(),
                right.get(),
                Optional.of(field.text(unit)).filter(text -> !text.equals("1"))));
  }

  /** With numbers, what was complex may be real, and so have another name. */
  private Sides.Values<Symbolic> valuesAt(
      Map<String, Integer> indices, Map<String, Rational> numbers) {
    Map<String, Sides.Values<Symbolic>> parts = sides.parts(sides.at(indices, numbers));
    Sides.Values<Symbolic> none = new Sides.Values<>(field.zero(), field.zero());
    return parts.getOrDefault(
        part, parts.getOrDefault(part.replaceFirst("the real part( of )?", ""), none));
  }

  private Optional<String> factor(Sides.Values<Symbolic> values) {
    try {
      if (!part.isEmpty() || field.isZero(values.left()) || field.isZero(values.right())) {
        return Optional.empty();
      }
      if (field.isZero(field.add(values.left(), values.right()))) {
        return Optional.of("-1");
      }
      Symbolic ratio = field.divide(values.left(), values.right());
      Calculus x = new Calculus(field, "x");
      Optional<String> text = Optional.of(field.text(ratio));
      if (field.asSurd(values.left()).isPresent() && field.asSurd(values.right()).isPresent()) {
        return text.filter(same -> persists(ratio));
      }
      return text.filter(
          same ->
              field.asSurd(ratio).isPresent()
                  || (x.occursIn(values.left())
                      && !x.occursIn(ratio)
                      && !sides.atoms.dependOn("x")));
    } catch (UndecidedException | RefusedException noRatio) {
      return Optional.empty();
    }
  }

  /** Any two numbers have a ratio, so it says something only if the next indices share it. */
  private boolean persists(Symbolic ratio) {
    return cases.subList(1, Math.min(cases.size(), 1 + CASES_THAT_CONFIRM_A_FACTOR)).stream()
        .map(indices -> valuesAt(indices, Map.of()))
        .allMatch(
            next -> field.isZero(field.subtract(next.left(), field.multiply(ratio, next.right()))));
  }
}
