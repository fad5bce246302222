package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.CoefficientLists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.symbolic.Algebra;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * The rational functions of one proof. An index stands for whole numbers. Any other symbol is a
 * parameter, an indeterminate: so n + a is never zero, and never whole.
 */
public final class Symbols {
  private static final int LONGEST_PRODUCT = 100_000;

  /** Certificates have long polynomials in many symbols, on which Rings can spend a minute. */
  private static final int MOST_TERMS_FACTORED = 120;

  /** offset + linear, where the offset is free of indices, and 0 if it is whole. */
  public record Affine(Symbolic offset, Linear linear) {}

  /** scale · ∏ (k + a)<sup>exponent</sup>, with the exponents by a. */
  public record Roots(Symbolic scale, Map<Symbolic, Integer> exponents) {}

  public final SymbolicArithmetic field;
  public final Algebra algebra;

  /** The index of every sum of unknown length. */
  public final String sumIndex;

  /** The index of a product or a sum inside such a sum. */
  public final String innerIndex;

  /** The parameter that grows, where a statement is about a limit. */
  public final String large;

  /** Angles are whole multiples of a symbol over this. */
  public final int partsOfAngle;

  /** In a statement with a q-series. */
  public final @Nullable QPowers q;

  /** The indices, by the symbols for q to their power. */
  private final Map<String, String> exponents = new HashMap<>();

  /** The origins whose values are shifted by factors q. */
  private final Set<Integer> scaled = new HashSet<>();

  private final Set<String> indices;
  private final List<Symbolic> origins = new ArrayList<>();
  private final Map<Symbolic, Shifted> shifts = new HashMap<>();
  private final Map<Linear, Symbolic> linears = new HashMap<>();

  /** The three names must be no symbol's and no index's. */
  public Symbols(
      SymbolicArithmetic field,
      List<String> indices,
      String sumIndex,
      String innerIndex,
      String large,
      int partsOfAngle,
      @Nullable String q) {
    this.field = field;
    this.algebra = new Algebra(field);
    algebra.factorAtMost(MOST_TERMS_FACTORED);
    this.sumIndex = sumIndex;
    this.large = large;
    this.partsOfAngle = partsOfAngle;
    this.innerIndex = innerIndex;
    this.indices = new HashSet<>(indices);
    this.indices.addAll(List.of(sumIndex, innerIndex));
    field.symbol(sumIndex);
    this.q = q == null ? null : new QPowers(this, q);
    if (this.q != null) {
      for (String index : this.indices) {
        exponents.put(this.q.symbolFor(index), index);
      }
    }
  }

  public Symbolic of(Linear form) {
    return linears.computeIfAbsent(
        form,
        same ->
            form.slopes().keySet().stream()
                .map(index -> field.multiply(field.symbol(index), field.of(form.slope(index))))
                .reduce(field.of(form.constant()), field::add));
  }

  public Symbolic of(Shifted value) {
    Symbolic origin = origins.get(value.origin());
    return q != null && scaled.contains(value.origin())
        ? field.multiply(origin, q.to(Linear.of(value.shift())))
        : plus(origin, value.shift());
  }

  public List<Symbolic> of(List<Shifted> values) {
    return values.stream().map(this::of).toList();
  }

  /** A parameter of a q-series. Its origin has degree 0 in q. */
  Shifted scaled(Symbolic value) {
    QPowers powers = Objects.requireNonNull(q);
    long shift = powers.degree(value).constant();
    Symbolic origin = algebra.factored(field.divide(value, powers.to(Linear.of(shift))));
    int number =
        scaled.stream().filter(i -> origins.get(i).equals(origin)).findAny().orElse(origins.size());
    if (scaled.add(number)) {
      origins.add(origin);
    }
    return new Shifted(number, shift);
  }

  public Shifted shifted(Symbolic value) {
    return shifts.computeIfAbsent(
        value,
        same -> {
          for (int origin = 0; origin < origins.size(); origin++) {
            Optional<Long> shift = integer(field.subtract(value, origins.get(origin)));
            if (shift.isPresent() && !scaled.contains(origin)) {
              return new Shifted(origin, shift.get());
            }
          }
          origins.add(value);
          return new Shifted(origins.size() - 1, 0);
        });
  }

  public Symbolic plus(Symbolic value, long more) {
    return field.add(value, field.of(more));
  }

  public Symbolic plus(Symbolic value, Linear more) {
    return field.add(value, of(more));
  }

  /** Γ(a + count)/Γ(a). */
  public Symbolic rising(Symbolic a, long count) {
    Symbolic product =
        NumberLists.product(field, Math.abs(small(count)), j -> plus(a, count < 0 ? -1 - j : j));
    return count < 0 ? field.divide(field.one(), product) : product;
  }

  public static int small(long count) {
    if (count > LONGEST_PRODUCT || count < -LONGEST_PRODUCT) {
      throw new Obstacle("a case passes the limit of " + LONGEST_PRODUCT + " terms or factors");
    }
    return (int) count;
  }

  public Symbolic substitute(Symbolic value, String index, Linear image) {
    Symbolic plain = algebra.substitute(value, index, of(image));
    return q != null && isIndex(index) && mentions(plain, q.symbolFor(index))
        ? at(plain, q.symbolFor(index), q.to(image))
        : plain;
  }

  public boolean isIndex(String name) {
    return indices.contains(name);
  }

  public List<String> indicesIn(Symbolic value) {
    return algebra.symbols(value).stream()
        .map(name -> exponents.getOrDefault(name, name))
        .filter(indices::contains)
        .distinct()
        .toList();
  }

  public boolean hasPowerToIndex(Symbolic value) {
    return q != null && algebra.symbols(value).stream().anyMatch(exponents::containsKey);
  }

  public boolean mentions(Symbolic value, String symbol) {
    return algebra.symbols(value).contains(symbol);
  }

  public List<String> parametersIn(Symbolic value) {
    return algebra.symbols(value).stream()
        .filter(name -> !indices.contains(name) && !exponents.containsKey(name))
        .toList();
  }

  /** The factors of the numerator of a value that is not zero, with their exponents. */
  public Map<Symbolic, Integer> numerator(Symbolic value) {
    return algebra.denominator(field.divide(field.one(), value));
  }

  /** The factors of a value that is not zero, those of its denominator with negative exponents. */
  private Map<Symbolic, Integer> factors(Symbolic value) {
    Map<Symbolic, Integer> factors = numerator(value);
    algebra
        .denominator(value)
        .forEach((factor, times) -> factors.merge(factor, -times, Integer::sum));
    return factors;
  }

  /** The name of the symbol for e<sup>it/parts</sup>, which is algebraically independent of t. */
  public String turn(String angle) {
    return "exp(i*" + angle + (partsOfAngle == 1 ? "" : "/" + partsOfAngle) + ")";
  }

  public static boolean isTurn(String name) {
    return name.startsWith("exp(i*");
  }

  /** For a value other than zero whose factors in k are linear. */
  public Roots roots(Symbolic value, String k) {
    Map<Symbolic, Integer> exponents = new LinkedHashMap<>();
    Symbolic scale = value;
    for (Map.Entry<Symbolic, Integer> factor : factors(value).entrySet()) {
      List<Symbolic> parts = coefficients(factor.getKey(), k);
      if (parts.size() == 2 && indicesIn(parts.get(1)).isEmpty()) {
        Symbolic a = field.divide(parts.get(0), parts.get(1));
        exponents.merge(a, factor.getValue(), Integer::sum);
        scale = field.divide(scale, field.pow(field.add(field.symbol(k), a), factor.getValue()));
      }
    }
    if (indicesIn(scale).contains(k)) {
      throw new Obstacle("a factor of a product, or of the ratio of a sum's terms, is not linear");
    }
    return new Roots(scale, exponents);
  }

  /** The value of a rational function at a point, unless it has a pole there. */
  public Symbolic at(Symbolic value, String symbol, Symbolic point) {
    List<Symbolic> sides = new ArrayList<>();
    for (Symbolic polynomial : algebra.cleared(List.of(value, field.one()))) {
      List<Symbolic> parts =
          new Calculus(field, symbol)
              .coefficients(polynomial)
              .orElseThrow(() -> new Obstacle("a variable stands under a root"));
      sides.add(CoefficientLists.valueAt(field, parts, point));
    }
    return field.divide(sides.get(0), sides.get(1));
  }

  /** By ascending power, for a polynomial in that symbol. */
  public List<Symbolic> coefficients(Symbolic polynomial, String symbol) {
    return new Calculus(field, symbol).coefficients(polynomial).orElseThrow();
  }

  public Optional<Long> integer(Symbolic value) {
    return field
        .asRational(value)
        .filter(Rational::isInteger)
        .map(number -> number.numerator().longValueExact());
  }

  /** Nothing if it is not linear in the indices. Slopes that are fractions ask for residues. */
  public Optional<Affine> affine(Symbolic value) {
    if (hasPowerToIndex(value)) {
      return Optional.empty();
    }
    Symbolic offset = value;
    Linear linear = Linear.of(0);
    for (String index : indicesIn(value)) {
      List<Symbolic> parts = new Calculus(field, index).coefficients(offset).orElse(List.of());
      Rational slope = parts.size() == 2 ? field.asRational(parts.get(1)).orElse(null) : null;
      if (slope == null) {
        return Optional.empty();
      }
      if (!slope.isInteger()) {
        throw new Obstacle.Residue(index, slope.denominator().longValueExact());
      }
      linear = linear.plus(Linear.of(index).times(slope.numerator().longValueExact()));
      offset = parts.get(0);
    }
    Optional<Long> whole = integer(offset);
    return Optional.of(
        whole.isPresent()
            ? new Affine(field.zero(), linear.plus(whole.get()))
            : new Affine(offset, linear));
  }

  /** The form, if it is whole at every point; nothing, if at none; or else an obstacle. */
  Optional<Linear> whole(Symbolic value) {
    Affine affine =
        affine(value)
            .filter(parts -> parts.offset().isRationalInSymbols())
            .orElseThrow(() -> new Obstacle(field.brief(value) + " is not linear in the indices"));
    return field.isZero(affine.offset()) ? Optional.of(affine.linear()) : Optional.empty();
  }

  public Linear count(Symbolic value) {
    return whole(value)
        .orElseThrow(() -> new Obstacle(field.brief(value) + " is not a whole number"));
  }
}
