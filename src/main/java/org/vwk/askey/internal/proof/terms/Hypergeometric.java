package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/** Terminating series on one region. */
public record Hypergeometric(Terms terms, Region region, Factorials factorials) {
  private static final int MOST_TERMS_WRITTEN_OUT = 8;

  /** For divisions that are no conditions of the statement. */
  public Hypergeometric(Terms terms, Region region) {
    this(terms, region, Factorials.on(terms, region));
  }

  /** An {@link Atom.Series}, or its few terms where z = 0 or an upper parameter ends it early. */
  public Combination series(
      Linear n, int stride, List<Symbolic> upper, List<Symbolic> lower, Symbolic z) {
    Symbols symbols = terms.symbols;
    SymbolicArithmetic field = symbols.field;
    // A parameter such as n/2 would change its kind with each shift; this asks for residues.
    Stream.concat(upper.stream(), lower.stream()).forEach(symbols::affine);
    long last =
        field.isZero(z)
            ? 0
            : upper.stream()
                .flatMap(a -> symbols.integer(field.negate(a)).stream())
                .filter(end -> end >= 0)
                .reduce(Long.MAX_VALUE, Math::min);
    if (n.isConstant()
        || stride != 1
        || last >= MOST_TERMS_WRITTEN_OUT
        || !region.decide(n.plus(-last))) {
      return terms.series(n, stride, upper, lower, z);
    }
    Combination sum = Combination.ZERO;
    for (int j = 0; j <= last; j++) {
      Symbolic above = field.multiply(symbols.rising(symbols.of(n.times(-1)), j), field.pow(z, j));
      for (Symbolic a : upper) {
        above = field.multiply(above, symbols.rising(a, j));
      }
      Combination term = terms.of(field.divide(above, symbols.rising(field.one(), j)));
      for (Symbolic b : lower) {
        term = terms.multiply(term, factorials.rising(symbols.plus(b, j), symbols.of(n.plus(-j))));
      }
      sum = terms.add(sum, term);
    }
    return sum;
  }

  /** The same value, with the series written out that have become short. */
  Combination shortened(Combination value) {
    return terms.map(
        value,
        (product, coefficient) ->
            terms.timesImages(
                terms.of(product.withoutSeries(), coefficient),
                product.without(atom -> !(atom instanceof Atom.Series)),
                atom -> shortened((Atom.Series) atom)));
  }

  private Combination shortened(Atom.Series one) {
    Symbols symbols = terms.symbols;
    return series(
        one.degree(), one.stride(), symbols.of(one.upper()), symbols.of(one.lower()), one.z());
  }

  /** The usual series, where an upper parameter ends it before any divisor is zero. */
  public Combination hyper(List<Symbolic> upper, List<Symbolic> lower, Symbolic z) {
    Symbols symbols = terms.symbols;
    List<Linear> ends =
        upper.stream().map(symbols::whole).flatMap(Optional::stream).map(a -> a.times(-1)).toList();
    Linear n =
        ends.stream()
            .filter(region::implies)
            .findFirst()
            .or(() -> ends.stream().filter(region::decide).findFirst())
            .orElseThrow(() -> new Obstacle("a hypergeometric series does not terminate"));
    if (lower.stream()
        .anyMatch(b -> symbols.whole(b).filter(w -> !region.implies(w.plus(-1))).isPresent())) {
      for (Linear other : ends) {
        n = region.decide(other) && !region.decide(other.minus(n)) ? other : n;
      }
    }
    List<Symbolic> others = new ArrayList<>(upper);
    others.remove(upper.stream().map(symbols::whole).toList().indexOf(Optional.of(n.times(-1))));
    return ending(n, others, lower, z);
  }

  /** F(−n, upper; lower; z), summed from 0 to n. */
  public Combination ending(Linear n, List<Symbolic> upper, List<Symbolic> lower, Symbolic z) {
    Combination value = series(n, 1, upper, lower, z);
    for (Symbolic b : lower) {
      value =
          terms.multiply(value, factorials.reciprocal(factorials.rising(b, terms.symbols.of(n))));
    }
    return value;
  }
}
