package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Derives a relation among series of one kind from their terms.
 *
 * <p>Let u(j) be the term of the series with the greatest degree N, the least upper parameters a
 * and the greatest lower ones b. Each series, times a scale, is Σ u(j) p(j) for a polynomial p. Now
 * u(j + 1) B(j + 1) = u(j) A(j), where A = z (sj − N)<sub>s</sub> ∏ (a + j) is zero at the last
 * term and B = j ∏ (b + j − 1) at the first. So for any polynomial y, Σ u(j) (A(j) y(j + 1) − B(j)
 * y(j)) telescopes to zero, and a combination of the p that has this form gives a relation. It is
 * guessed from a few values of j, and verified as an identity in j.
 *
 * <p>For a q-series, j is q<sup>j</sup> throughout, and each factor a + j is 1 − a·j.
 */
final class Contiguity {
  private static final String J = "(j)";

  /** What the parameters are moved by, and what stands for √−1, while a relation is derived. */
  private static final String EPSILON = "(epsilon)";

  private static final String UNIT = "(i)";

  /** A series is the others times these weights, wherever no divisor is zero. */
  record Relation(List<Symbolic> weights, List<Symbolic> divisors) {}

  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final List<Atom.Series> members;
  private final Atom.Series common;
  private final @Nullable QPowers q;
  private final int stride;
  private final Symbolic minusN;

  /** The first value of j. */
  private final Symbolic start;

  private Contiguity(Symbols symbols, List<Atom.Series> members) {
    this.symbols = symbols;
    this.field = symbols.field;
    this.members = members;
    Atom.Series top =
        members.stream().max(Comparator.comparingLong(s -> s.degree().constant())).orElseThrow();
    this.common =
        new Atom.Series(
            top.degree(),
            top.stride(),
            least(Atom.Series::upper, Comparator.naturalOrder()),
            least(Atom.Series::lower, Comparator.reverseOrder()),
            top.z());
    this.q = top.stride() == Atom.Series.BASIC ? symbols.q : null;
    this.stride = Math.max(top.stride(), 1);
    this.minusN = q == null ? symbols.of(top.degree().times(-1)) : q.to(top.degree().times(-1));
    this.start = q == null ? field.zero() : field.one();
  }

  /**
   * The series as a combination of the others, if it is found to be one.
   *
   * <p>Series are polynomials in their parameters, so a relation for more general ones holds for
   * these too, where it has no pole. That keeps complex factors from being multiplied out, and
   * scales from being zero throughout, as they are where n + b is a known whole number.
   */
  static Optional<Relation> relation(
      Symbols symbols, Atom.Series series, List<Atom.Series> others) {
    List<Atom.Series> general =
        Lists.map(Lists.concat(others, List.of(series)), s -> general(symbols, s));
    UnaryOperator<Symbolic> special =
        value -> {
          Symbolic unmoved = symbols.substitute(value, EPSILON, Linear.of(0));
          return symbols.mentions(unmoved, UNIT)
              ? symbols.at(unmoved, UNIT, symbols.algebra.imaginaryUnit())
              : unmoved;
        };
    List<Symbolic> needed = new ArrayList<>();
    Optional<List<Symbolic>> weights = new Contiguity(symbols, general).weights(needed);
    weights.stream()
        .flatMap(List::stream)
        .flatMap(weight -> symbols.algebra.denominator(weight).keySet().stream())
        .map(special)
        .forEach(needed::add);
    if (weights.isEmpty() || needed.stream().anyMatch(symbols.field::isZero)) {
      return Optional.empty();
    }
    return Optional.of(new Relation(weights.get().stream().map(special).toList(), needed));
  }

  private static Atom.Series general(Symbols symbols, Atom.Series series) {
    if (series.stride() == Atom.Series.BASIC) {
      return series;
    }
    SymbolicArithmetic field = symbols.field;
    boolean degenerate =
        series.lower().stream()
            .anyMatch(
                b -> symbols.integer(symbols.plus(symbols.of(b), series.degree())).isPresent());
    Symbolic small = degenerate ? field.symbol(EPSILON) : field.zero();
    Symbolic swap = field.subtract(field.symbol(UNIT), symbols.algebra.imaginaryUnit());
    Function<Shifted, Symbolic> real =
        a ->
            field.add(
                symbols.of(a), field.multiply(swap, symbols.algebra.imaginaryPart(symbols.of(a))));
    List<Symbolic> upper = new ArrayList<>(series.upper().stream().map(real).toList());
    if (!upper.isEmpty()) {
      // A balanced series stays balanced.
      upper.set(0, field.add(upper.get(0), field.multiply(small, field.of(series.lower().size()))));
    }
    return new Atom.Series(
        series.degree(),
        series.stride(),
        upper.stream().map(symbols::shifted).toList(),
        series.lower().stream().map(b -> symbols.shifted(field.add(real.apply(b), small))).toList(),
        series.z());
  }

  private List<Shifted> least(
      Function<Atom.Series, List<Shifted>> side, Comparator<Shifted> order) {
    return Lists.tabulate(
        side.apply(members.get(0)).size(),
        i -> members.stream().map(s -> side.apply(s).get(i)).min(order).orElseThrow());
  }

  /** The last member's coefficients at the others. It adds what must not be zero to the list. */
  private Optional<List<Symbolic>> weights(List<Symbolic> needed) {
    int degree = 0;
    for (Atom.Series member : members) {
      degree = Math.max(degree, (int) symbols.algebra.growth(p(member, field.symbol(J)), J));
    }
    int raise = Math.max(common.stride() + common.upper().size(), 1 + common.lower().size());
    // Leading terms may cancel twice, so y goes two powers further than the degree suggests.
    int powers = Math.max(degree - raise + (q == null ? 3 : 4), 0);
    List<List<Symbolic>> rows = points(degree + 3).stream().map(j -> row(j, powers)).toList();
    List<Symbolic> found =
        new Matrices(symbols).solve(rows, powers + members.size() - 1).orElse(null);
    Symbolic scale = scale(members.get(members.size() - 1));
    if (found == null || field.isZero(scale)) {
      return Optional.empty();
    }
    List<Symbolic> row = row(field.symbol(J), powers);
    if (!field.isZero(field.subtract(row.get(row.size() - 1), field.dot(found, row)))) {
      return Optional.empty();
    }
    needed.add(scale);
    found.forEach(weight -> needed.addAll(symbols.algebra.denominator(weight).keySet()));
    List<Symbolic> weights = new ArrayList<>();
    for (int i = 0; i < members.size() - 1; i++) {
      weights.add(
          field.multiply(found.get(powers + i), field.divide(scale(members.get(i)), scale)));
    }
    return Optional.of(weights);
  }

  /** At the roots of A and B, and next to them, most of the values are zero or in factors. */
  private List<Symbolic> points(int count) {
    List<Symbolic> points = new ArrayList<>();
    for (int step = 0; points.size() < count; step++) {
      List<Symbolic> more = new ArrayList<>(List.of(root(start, step)));
      more.add(field.divide(root(minusN, step), field.of(stride)));
      for (Shifted a : common.upper()) {
        more.add(root(symbols.of(a), step));
      }
      for (Shifted b : common.lower()) {
        more.add(root(symbols.of(b), -1L - step));
      }
      more.stream().distinct().filter(point -> !points.contains(point)).forEach(points::add);
    }
    return points;
  }

  /** A(j) y(j + 1) − B(j) y(j) for each power y, and then each member's p(j). */
  private List<Symbolic> row(Symbolic j, int powers) {
    Symbolic above = field.multiply(common.z(), ofDegree(j, stride));
    Symbolic below = factors(start, j, 1);
    for (Shifted a : common.upper()) {
      above = field.multiply(above, factors(symbols.of(a), j, 1));
    }
    for (Shifted b : common.lower()) {
      below = field.multiply(below, factors(symbols.of(b.plus(-1)), j, 1));
    }
    Symbolic next = q == null ? symbols.plus(j, 1) : field.multiply(j, q.to(Linear.of(1)));
    if (q != null) {
      // Here y starts at 1/j, and the term has a power of −j.
      int excess = common.lower().size() - common.upper().size();
      above = field.divide(field.multiply(above, field.pow(field.negate(j), excess)), next);
      below = field.divide(below, j);
    }
    List<Symbolic> row = new ArrayList<>();
    for (int power = 0; power < powers; power++) {
      row.add(field.subtract(above, below));
      above = field.multiply(above, next);
      below = field.multiply(below, j);
    }
    members.forEach(member -> row.add(p(member, j)));
    return row;
  }

  /** (a + j)<sub>count</sub>. */
  private Symbolic factors(Symbolic a, Symbolic j, long count) {
    QPowers powers = q;
    return powers == null
        ? symbols.rising(field.add(a, j), count)
        : NumberLists.product(field, Symbols.small(count), by -> powers.factor(a, j, by));
  }

  /** Where a + j + by is zero, if anywhere. */
  private Symbolic root(Symbolic a, long by) {
    if (q == null) {
      return field.negate(symbols.plus(a, by));
    }
    return field.isZero(a) ? start : field.divide(q.to(Linear.of(-by)), a);
  }

  /** (sj − N)<sub>count</sub>. */
  private Symbolic ofDegree(Symbolic j, long count) {
    return factors(minusN, field.multiply(j, field.of(stride)), count);
  }

  private Symbolic p(Atom.Series member, Symbolic j) {
    Symbolic product = upper(member, j);
    for (int i = 0; i < member.lower().size(); i++) {
      product =
          field.multiply(
              product, factors(symbols.of(member.lower().get(i)), j, lowered(member, i)));
    }
    return product;
  }

  private Symbolic scale(Atom.Series member) {
    if (q != null) {
      return p(member, start);
    }
    Symbolic product = upper(member, start);
    for (int i = 0; i < member.lower().size(); i++) {
      Symbolic end = symbols.plus(symbols.of(member.lower().get(i)), member.degree());
      product = field.multiply(product, symbols.rising(end, lowered(member, i) + fewer(member)));
    }
    return product;
  }

  /** The factors of p(j) that come from the degree and the upper parameters. */
  private Symbolic upper(Atom.Series member, Symbolic j) {
    Symbolic product = ofDegree(j, fewer(member));
    for (int i = 0; i < member.upper().size(); i++) {
      Shifted a = common.upper().get(i);
      product =
          field.multiply(
              product, factors(symbols.of(a), j, member.upper().get(i).shift() - a.shift()));
    }
    return product;
  }

  private long fewer(Atom.Series member) {
    return common.degree().constant() - member.degree().constant();
  }

  private long lowered(Atom.Series member, int parameter) {
    return common.lower().get(parameter).shift() - member.lower().get(parameter).shift();
  }
}
