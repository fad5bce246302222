package org.vwk.askey;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.Memory;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.language.Vocabulary;
import org.vwk.basis.ThreeTermRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Origin;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/** An identity's law: its moments, and the polynomials that are built from those alone. */
final class MatchedBasis {
  static final String NO_LAW = "P, psi and E need a law; give one, as in --law 'poisson(a)'";

  private static final int REMEMBERED_DEGREES = 16;

  private final SymbolicArithmetic field;
  private final Law law;

  /** Where the symbols stand in the law's text, from left to right. */
  private final List<Expression.Name> places = new ArrayList<>();

  private final Memory<List<Symbolic>> moments;
  private final Memory<ThreeTermRecurrence<Symbolic>> recurrences;
  private final Memory<PowerSeries> values;

  MatchedBasis(SymbolicArithmetic field, Law law) {
    this.field = field;
    this.law = law;
    this.moments = new Memory<>(field);
    this.recurrences = new Memory<>(field);
    this.values = new Memory<>(field);
    findSymbols(Parser.expression(new Source(law.toString())), false);
    if (symbols().contains("x")) {
      throw new RefusedException(
          "x is the variable of E[...], so the law cannot have a symbol x; rename it");
    }
  }

  /** For a law that the formulas do not use, and whose conditions they therefore do not need. */
  static void requireExists(Law law) {
    SymbolicArithmetic field = new SymbolicArithmetic();
    try {
      AffineLaw.of(law).assumeRanges(field, 0);
      field.requireWitness();
    } catch (NoExactAnswerException inexact) {
      // Its numbers were checked when it was read.
    }
  }

  Set<String> symbols() {
    return new LinkedHashSet<>(places.stream().map(Expression.Name::name).toList());
  }

  List<Symbolic> moments(Map<String, Symbolic> parameters, int order) {
    String text = text(parameters);
    return moments.recall(List.of(text, order), () -> read(text).moments(field, order));
  }

  PowerSeries monic(
      PowerSeriesArithmetic series, Map<String, Symbolic> parameters, int degree, PowerSeries x) {
    ThreeTermRecurrence<Symbolic> recurrence = recurrence(parameters, degree);
    boolean lasting =
        x.isRational() && recurrence.alpha().stream().allMatch(Symbolic::isRationalInSymbols);
    String text = text(parameters);
    // The polynomials of lower degree are as a rule known from the indices before.
    return monic(
        series,
        recurrence,
        series::of,
        x,
        (k, next) ->
            lasting && k > degree - REMEMBERED_DEGREES
                ? values.recall(List.of(text, k, x), next)
                : next.get());
  }

  Symbolic norm(Map<String, Symbolic> parameters, int degree) {
    return field.sqrt(
        recurrence(parameters, degree).beta().stream().reduce(field.one(), field::multiply));
  }

  /**
   * The recurrence's last polynomial, at a value of a wider kind than its coefficients.
   *
   * @param known gives the polynomial of a degree, and may spare the step that computes it
   */
  static <T, V> V monic(
      Arithmetic<V> field,
      ThreeTermRecurrence<T> recurrence,
      Function<T, V> widened,
      V x,
      BiFunction<Integer, Supplier<V>, V> known) {
    V previous = field.zero();
    V current = field.one();
    for (int k = 0; k < recurrence.degree(); k++) {
      V shifted = field.subtract(x, widened.apply(recurrence.alpha().get(k)));
      V beta = widened.apply(recurrence.beta().get(k));
      V below = previous;
      V here = current;
      previous = current;
      current =
          known.apply(
              k + 1,
              () -> field.subtract(field.multiply(shifted, here), field.multiply(beta, below)));
    }
    return current;
  }

  private ThreeTermRecurrence<Symbolic> recurrence(Map<String, Symbolic> parameters, int degree) {
    String text = text(parameters);
    return recurrences.recall(
        List.of(text, degree),
        () -> {
          // Moments that are numbers take a fast path, whose steps nothing else counts.
          field.work().charge((long) degree * degree * degree);
          return ThreeTermRecurrence.fromMoments(field, read(text), degree);
        });
  }

  private Law read(String text) {
    if (text.equals(law.toString())) {
      return law;
    }
    field.work().charge(100L + text.length());
    try {
      return Law.parse(text);
    } catch (RefusedException refusal) {
      throw new RefusedException(
          String.valueOf(Source.withoutPlace(refusal).getMessage()), refusal);
    }
  }

  /** Values go into the text, so that the law checks their ranges and knows its support. */
  private String text(Map<String, Symbolic> bound) {
    StringBuilder text = new StringBuilder(law.toString());
    for (int i = places.size() - 1; i >= 0; i--) {
      Expression.Name place = places.get(i);
      Symbolic value = bound.get(place.name());
      if (value != null) {
        text.replace(
            place.position(),
            place.position() + place.name().length(),
            "(" + field.text(value) + ")");
      }
    }
    field.work().charge(text.length() / 20);
    return text.toString();
  }

  /** A law's text has other names too: weights without arguments, inf, and the x of a density. */
  private void findSymbols(Expression expression, boolean inDensity) {
    if (expression instanceof Expression.Name name
        && Vocabulary.infinity(name) == 0
        && !(inDensity && List.of("x", "pi").contains(name.name()))
        && AffineLaw.of(law).origin().all().noneMatch(part -> isWrittenBare(part, name.name()))) {
      places.add(name);
    }
    expression
        .parts()
        .forEach(part -> findSymbols(part, inDensity || expression.isCall("density")));
  }

  private static boolean isWrittenBare(Origin part, String name) {
    return part.name().equals(name) && part.definition().filter(NamedLaw::isWeight).isPresent();
  }
}
