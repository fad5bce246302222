package org.vwk.askey.internal.proof.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/**
 * Shows that values exist, or are not zero, at every point of a region. False means that this was
 * not shown; where a division into cases would help, it is asked for.
 */
public record Poles(Symbols symbols, Region region) {
  private static final int LARGEST_MODULUS = 50;

  public boolean exists(Combination value) {
    return value.terms().entrySet().stream()
        .allMatch(
            term ->
                exists(term.getValue())
                    && term.getKey().bases().values().stream().allMatch(this::isBase)
                    && term.getKey().atoms().entrySet().stream()
                        .allMatch(atom -> exists(atom.getKey(), atom.getValue())));
  }

  public boolean exists(Symbolic value) {
    return symbols.algebra.symbols(value).stream().noneMatch(Reduction::isLawSymbol)
        && symbols.algebra.denominator(value).keySet().stream().allMatch(this::isNonzeroFactor);
  }

  /** For a value that exists: it is not zero where its reciprocal exists too. */
  public boolean isNonzero(Symbolic value) {
    return !symbols.field.isZero(value) && exists(symbols.field.divide(symbols.field.one(), value));
  }

  private boolean isBase(Symbolic base) {
    return symbols.indicesIn(base).isEmpty() && isNonzero(base);
  }

  private boolean exists(Atom atom, int exponent) {
    if (atom instanceof Atom.Gamma gamma) {
      return symbols
          .whole(symbols.of(gamma.at()))
          .map(at -> region.decide(at.plus(-1)))
          .orElse(true);
    }
    if (atom instanceof Atom.Series series) {
      return exponent > 0
          && series.stride() > 0
          && region.decide(series.degree())
          && exists(series.z())
          && symbols.of(series.parameters()).stream().allMatch(this::exists);
    }
    return atom instanceof Atom.Power power
        && symbols.indicesIn(power.exponent()).isEmpty()
        && isBase(power.base());
  }

  /** A polynomial is zero only where its coefficient at each monomial in the parameters is. */
  private boolean isNonzeroFactor(Symbolic factor) {
    List<String> indices = symbols.indicesIn(factor);
    List<String> parameters = symbols.parametersIn(factor);
    if (indices.isEmpty()) {
      return true;
    }
    QPowers q = symbols.q;
    if (q != null && symbols.hasPowerToIndex(factor)) {
      parameters = parameters.stream().filter(name -> !name.equals(q.name())).toList();
      if (parameters.isEmpty()) {
        return symbols.algebra.symbols(factor).stream().noneMatch(symbols::isIndex)
            && hasLoneTerm(q.exponents(factor));
      }
    }
    if (parameters.isEmpty()) {
      return symbols.affine(factor).isPresent()
          ? region.decideNonzero(symbols.count(factor))
          : hasOneSign(factor, indices)
              || (indices.size() == 1 && hasNoRoot(factor, indices.get(0)));
    }
    return coefficients(factor, parameters).stream()
        .sorted(Comparator.comparingInt(symbols.algebra::size))
        .anyMatch(this::isNonzero);
  }

  /** Powers of q cancel only where their exponents agree. */
  private boolean hasLoneTerm(List<Linear> exponents) {
    return exponents.stream().skip(1).map(exponents.get(0)::minus).allMatch(region::decideNonzero);
  }

  /** Counted from the least value of each index, its terms have one sign, and one is constant. */
  private boolean hasOneSign(Symbolic polynomial, List<String> indices) {
    Symbolic moved = polynomial;
    for (String index : indices) {
      OptionalLong lowest = region.lowest(index);
      if (lowest.isEmpty()) {
        return false;
      }
      moved = symbols.substitute(moved, index, Linear.of(index).plus(lowest.getAsLong()));
    }
    List<Integer> signs = coefficients(moved, indices).stream().map(symbols.field::signum).toList();
    return signs.get(0) != 0 && !signs.contains(-signs.get(0));
  }

  /** A whole root would be a root modulo every number. */
  private boolean hasNoRoot(Symbolic polynomial, String index) {
    List<BigInteger> values =
        IntStream.range(0, LARGEST_MODULUS)
            .mapToObj(at -> symbols.substitute(polynomial, index, Linear.of(at)))
            .map(value -> symbols.field.asRational(value).orElseThrow())
            .map(Rational::numerator)
            .toList();
    return IntStream.rangeClosed(2, LARGEST_MODULUS)
        .anyMatch(
            modulus ->
                values.subList(0, modulus).stream()
                    .allMatch(value -> value.mod(BigInteger.valueOf(modulus)).signum() != 0));
  }

  /** At every monomial in those symbols, the constant one first. */
  private List<Symbolic> coefficients(Symbolic polynomial, List<String> names) {
    List<Symbolic> all = List.of(polynomial);
    for (String name : names) {
      List<Symbolic> parts = new ArrayList<>();
      for (Symbolic part : all) {
        parts.addAll(symbols.field.isZero(part) ? List.of(part) : symbols.coefficients(part, name));
      }
      all = parts;
    }
    return all;
  }
}
