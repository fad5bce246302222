package org.vwk.askey.internal.proof.search;

import static org.vwk.arithmetic.internal.symbolic.ModularPoint.PRIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.ModularPoint;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Matrices;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/**
 * Finds c<sub>i</sub>, free of k, and G with Σ c<sub>i</sub> F<sub>i</sub>(k) = G(k + 1) − G(k).
 * That is Gosper's problem for one summand, Zeilberger's for several, and Chyzak's where they have
 * series in them. G has rational coordinates in a basis. They are found modulo a prime first, which
 * shows their true denominators and degrees, so that the exact system is as small as can be.
 */
final class Telescoping {
  /** By how much the degree of a coordinate may pass that of the summands. */
  private static final int SPARE_DEGREE = 6;

  private static final int MOST_UNKNOWNS = 600;

  /** The last summand is the others times these weights, and what telescopes. */
  record Solution(List<Symbolic> weights, Combination certificate) {}

  /** A rational function at one basis element; G is a combination of these. */
  private record Unknown(int element, Symbolic value) {}

  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final ShiftSystem system;
  private final String k;
  private final int size;

  private Telescoping(Terms terms, ShiftSystem system) {
    this.terms = terms;
    this.symbols = terms.symbols;
    this.field = symbols.field;
    this.system = system;
    this.k = symbols.sumIndex;
    this.size = system.basis().size();
  }

  static Optional<Solution> of(Terms terms, List<Combination> summands) {
    return ShiftSystem.of(terms, summands)
        .map(system -> new Telescoping(terms, system))
        .flatMap(search -> search.guess().flatMap(search::solve));
  }

  private Optional<List<Unknown>> guess() {
    Denominators denominators = new Denominators(symbols);
    Map<Symbolic, Integer> bound = denominators.bound(system);
    Symbolic denominator = field.one();
    for (Map.Entry<Symbolic, Integer> factor : bound.entrySet()) {
      denominator = field.multiply(denominator, field.pow(factor.getKey(), factor.getValue()));
    }
    List<Symbolic> given = system.summands().stream().flatMap(List::stream).toList();
    long growth = given.stream().mapToLong(f -> symbols.algebra.growth(f, k)).max().orElse(0);
    long powers = symbols.algebra.growth(denominator, k) + Math.max(growth, 0) + SPARE_DEGREE;
    if (powers * size > MOST_UNKNOWNS) {
      return Optional.empty();
    }
    ModularPoint point =
        ModularPoint.of(
            field,
            Stream.concat(given.stream(), system.up().stream().flatMap(List::stream)).toList());
    int unknowns = (int) powers * size;
    int last = unknowns + system.summands().size() - 1;
    long[][] rows = samples(point, denominator, (int) powers);
    List<Integer> pivots = new Matrices(symbols).echelon(rows);
    if (pivots.contains(last)) {
      return Optional.empty();
    }
    long[][] numerators = new long[size][(int) powers];
    for (int row = 0; row < pivots.size() && pivots.get(row) < unknowns; row++) {
      numerators[pivots.get(row) % size][pivots.get(row) / size] = rows[row][last];
    }
    // As in Gosper's form, the poles of the shift are likely factors of the numerators.
    Map<Symbolic, Integer> likely = new LinkedHashMap<>(bound);
    denominators.poles(system.up(), -1).forEach(likely::putIfAbsent);
    List<Unknown> shape = new ArrayList<>();
    for (int element = 0; element < size; element++) {
      long[] numerator = trimmed(numerators[element]);
      Symbolic known = field.divide(field.one(), denominator);
      for (Symbolic factor : likely.keySet()) {
        long[] divisor =
            symbols.coefficients(factor, k).stream().mapToLong(point::valueOf).toArray();
        for (long[] q = quotient(numerator, divisor); q.length > 0; q = quotient(q, divisor)) {
          numerator = q;
          known = field.multiply(known, factor);
        }
      }
      for (int power = 0; power < numerator.length; power++) {
        shape.add(new Unknown(element, field.multiply(known, field.pow(field.symbol(k), power))));
      }
    }
    return Optional.of(shape);
  }

  /** The equations at enough values of k: columns by power and element, and then the summands. */
  private long[][] samples(ModularPoint point, Symbolic denominator, int powers) {
    int width = powers * size + system.summands().size();
    List<long[]> rows = new ArrayList<>();
    for (long at = 1_000_003; rows.size() < width + size * SPARE_DEGREE * 3; at += 7919) {
      ModularPoint here = point.with(k, at);
      long below = ModularPoint.inverse(here.valueOf(denominator));
      long next = ModularPoint.inverse(point.with(k, at + 1).valueOf(denominator));
      for (int c = 0; c < size; c++) {
        long[] row = new long[width];
        for (int b = 0; b < size; b++) {
          long moved = next * here.valueOf(system.up().get(b).get(c)) % PRIME;
          long kept = b == c ? below : 0;
          for (int power = 0; power < powers; power++) {
            row[power * size + b] = (moved + PRIME - kept) % PRIME;
            moved = moved * (at + 1) % PRIME;
            kept = kept * at % PRIME;
          }
        }
        for (int i = 0; i < system.summands().size(); i++) {
          row[powers * size + i] = here.valueOf(system.summands().get(i).get(c));
        }
        rows.add(row);
      }
    }
    return rows.toArray(long[][]::new);
  }

  /** Exactly, by the coefficients of the powers of k. */
  private Optional<Solution> solve(List<Unknown> shape) {
    List<List<Symbolic>> rows = new ArrayList<>();
    for (int c = 0; c < size; c++) {
      List<Symbolic> equation = new ArrayList<>();
      for (Unknown unknown : shape) {
        Symbolic next = symbols.substitute(unknown.value(), k, Linear.of(k).plus(1));
        Symbolic moved = field.multiply(next, system.up().get(unknown.element()).get(c));
        equation.add(unknown.element() == c ? field.subtract(moved, unknown.value()) : moved);
      }
      for (List<Symbolic> summand : system.summands()) {
        equation.add(summand.get(c));
      }
      List<List<Symbolic>> polynomials =
          Lists.map(symbols.algebra.cleared(equation), p -> symbols.coefficients(p, k));
      int powers = polynomials.stream().mapToInt(List::size).max().orElseThrow();
      for (int power = 0; power < powers; power++) {
        int at = power;
        rows.add(Lists.map(polynomials, p -> at < p.size() ? p.get(at) : field.zero()));
      }
    }
    return new Matrices(symbols)
        .solve(rows, shape.size() + system.summands().size() - 1)
        .map(values -> solution(shape, values));
  }

  private Solution solution(List<Unknown> shape, List<Symbolic> values) {
    Combination certificate = Combination.ZERO;
    for (int i = 0; i < shape.size(); i++) {
      Symbolic coordinate = field.multiply(values.get(i), shape.get(i).value());
      Combination element = system.basis().get(shape.get(i).element());
      certificate = terms.add(certificate, terms.multiply(coordinate, element));
    }
    return new Solution(values.subList(shape.size(), values.size()), certificate);
  }

  /** Of polynomials in residues, by ascending power; empty unless the division is exact. */
  private static long[] quotient(long[] dividend, long[] divisor) {
    long[] rest = dividend.clone();
    long[] quotient = new long[Math.max(rest.length - divisor.length + 1, 0)];
    long inverse = ModularPoint.inverse(divisor[divisor.length - 1]);
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + divisor.length - 1] * inverse % PRIME;
      for (int j = 0; j < divisor.length; j++) {
        rest[i + j] = (rest[i + j] + (PRIME - quotient[i]) * divisor[j]) % PRIME;
      }
    }
    return trimmed(rest).length == 0 ? quotient : new long[0];
  }

  private static long[] trimmed(long[] polynomial) {
    int length = polynomial.length;
    while (length > 0 && polynomial[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(polynomial, length);
  }
}
