package org.vwk.volterra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.basis.internal.Routes;
import org.vwk.basis.internal.ScaledRecurrence;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.internal.TensorPower;
import org.vwk.volterra.internal.TermCount;
import org.vwk.volterra.internal.VarianceParts;
import org.vwk.volterra.internal.ZeroPenalty;

/**
 * A polynomial of independent random variables in their orthonormal basis: its polynomial chaos
 * expansion, with its mean, variance and Sobol indices. Immutable.
 */
public final class Expansion {
  private static final int MAX_VARIABLES = 200;

  /** Up to here every term of the total degree is listed, which the penalty needs. */
  private static final int MAX_COMPLETE = 5000;

  private static final Comparator<MultiIndex> GRADED =
      Comparator.comparingInt(MultiIndex::degree).thenComparing(Expansion::byPowers);

  private final List<String> variables;
  private final List<Law> laws;
  private final Map<MultiIndex, Scalar> monomials;

  /** The monomials and all that divide them, in graded order. */
  private final List<MultiIndex> divisors;

  private final List<MultiIndex> indices;

  private Expansion(List<String> variables, List<Law> laws, Map<MultiIndex, Scalar> monomials) {
    this.variables = variables;
    this.laws = laws;
    this.monomials = monomials;
    this.divisors = divisors();
    int degree = divisors.get(divisors.size() - 1).degree();
    List<Integer> highest = laws.stream().map(law -> TermCount.highestPower(law, degree)).toList();
    boolean complete =
        TermCount.of(degree, highest) <= MAX_COMPLETE
            && laws.stream()
                .allMatch(law -> law.hasMoment(2 * TermCount.highestPower(law, degree)));
    this.indices =
        complete
            ? MultiIndices.limitedTo(degree, highest)
            : divisors.stream()
                .filter(
                    index ->
                        index.factors().keySet().stream()
                            .allMatch(i -> index.exponent(i) <= highest.get(i)))
                .toList();
  }

  /**
   * For text such as {@code a^2 + k*a*b}. The variables are the keys of the map, in its order; any
   * other name is a symbol.
   */
  public static Expansion of(String polynomial, Map<String, Law> laws) {
    if (laws.isEmpty() || laws.size() > MAX_VARIABLES) {
      throw new RefusedException(
          "an expansion takes from 1 to " + MAX_VARIABLES + " variables, not " + laws.size());
    }
    List<String> variables = List.copyOf(laws.keySet());
    variables.forEach(Scalar::symbol);
    return new Expansion(
        variables, List.copyOf(laws.values()), PolynomialReader.read(polynomial, variables));
  }

  public List<String> variables() {
    return variables;
  }

  /**
   * The terms, in graded order: all up to the total degree that the laws have points for. Where
   * those are over 5,000, or a law lacks their moments, only those that divide a monomial.
   */
  public List<MultiIndex> indices() {
    return indices;
  }

  /** The names in the coefficients, which have no law. */
  public SortedSet<String> constants() {
    return monomials.values().stream()
        .flatMap(value -> value.symbols().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Yields {@code matched}, {@code mean} and {@code variance}; {@code sobolFirst} and {@code
   * sobolTotal} unless the variance is zero; and the self-normalised {@code penalty} where all the
   * terms are listed and the backend can afford it.
   */
  public Answer run(Backend backend) {
    boolean takesSymbols =
        backend.kind() == Backend.Kind.AUTOMATIC || backend.kind() == Backend.Kind.EXACT;
    Answer answer = (takesSymbols ? this : withPi()).withPenaltyIfPossible(backend);
    for (String symbol : answer.symbols()) {
      if (variables.contains(symbol)) {
        throw new RefusedException(
            "a law depends on the variable " + symbol + ", and the variables must be independent");
      }
    }
    return answer;
  }

  private Expansion withPi() {
    Map<MultiIndex, Scalar> numbers = new HashMap<>(monomials);
    numbers.replaceAll((index, coefficient) -> coefficient.withPi());
    return new Expansion(variables, laws.stream().<Law>map(AffineLaw::numeric).toList(), numbers);
  }

  private Answer withPenaltyIfPossible(Backend backend) {
    try {
      return backend.run(this::momentsAndPenalty);
    } catch (RefusedException | UndecidedException perhapsOfThePenalty) {
      return backend.run(this::moments);
    }
  }

  private <T> List<T> moments(Arithmetic<T> field, Results<T> results) {
    List<T> matched = matched(field);
    VarianceParts<T> parts = VarianceParts.of(field, indices, matched, variables.size(), i -> i);
    T variance = parts.variance();
    results.putRow(
        "matched", matched, () -> Collections.nCopies(matched.size(), field.sqrt(variance)));
    results.putRow("mean", matched.subList(0, 1), () -> List.of(field.sqrt(variance)));
    results.put("variance", variance);
    parts
        .sobol()
        .forEach(
            (name, row) ->
                results.putRow(name, row, () -> Collections.nCopies(row.size(), field.one())));
    return matched;
  }

  private <T> void momentsAndPenalty(Arithmetic<T> field, Results<T> results) {
    List<T> matched = moments(field, results);
    if (indices instanceof MultiIndices all) {
      WienerEstimator estimator = WienerEstimator.SELF_NORMALIZED;
      T risk =
          field instanceof Inexact && ZeroPenalty.holds(laws, all, estimator)
              ? field.zero()
              : WienerPenalty.of(field, laws, all, estimator).risk(matched);
      List<T> varying = matched.subList(1, matched.size());
      results.putRow("penalty", List.of(risk), () -> List.of(field.dot(varying, varying)));
    }
  }

  private <T> List<T> matched(Arithmetic<T> field) {
    List<List<List<T>>> powers = Lists.tabulate(laws.size(), i -> powers(field, i));
    List<T> coefficients =
        divisors.stream()
            .map(index -> monomials.getOrDefault(index, Scalar.ZERO).in(field))
            .toList();
    Map<MultiIndex, T> coordinates = new HashMap<>();
    new TensorPower(divisors)
        .transposeTimes(field, powers::get, coefficients)
        .forEach(value -> coordinates.put(divisors.get(coordinates.size()), value));
    return indices.stream().map(index -> coordinates.getOrDefault(index, field.zero())).toList();
  }

  /**
   * Row k holds the coordinates of x^k. On a law of few points, a high power is a sum of lower
   * ones.
   */
  private <T> List<List<T>> powers(Arithmetic<T> field, int variable) {
    Law law = laws.get(variable);
    int degree = divisors.stream().mapToInt(index -> index.exponent(variable)).max().orElseThrow();
    int highest = TermCount.highestPower(law, degree);
    try {
      Routes.requireDegree(law, highest);
    } catch (RefusedException refusal) {
      throw new RefusedException(
          "for " + variables.get(variable) + ", " + refusal.getMessage(), refusal);
    }
    RecurrenceTerms<T> terms = Routes.toOrder(field, law, Math.min(2 * degree, 2 * highest + 1));
    ScaledRecurrence<T> jacobi = ScaledRecurrence.orthonormal(field, terms);
    List<List<T>> rows = new ArrayList<>();
    List<T> power = List.of(field.one());
    for (int k = 0; k <= degree; k++) {
      power = k == 0 ? power : jacobi.multiplyByCentered(power, terms.mean());
      rows.add(NumberLists.padded(field, power, k + 1));
    }
    return rows;
  }

  private List<MultiIndex> divisors() {
    Set<MultiIndex> found = new HashSet<>(monomials.keySet());
    found.add(MultiIndex.constant(variables.size()));
    Deque<MultiIndex> waiting = new ArrayDeque<>(found);
    while (!waiting.isEmpty()) {
      Interruption.check();
      MultiIndex index = waiting.remove();
      index.factors().keySet().stream()
          .map(i -> index.withExponent(i, index.exponent(i) - 1))
          .filter(found::add)
          .forEach(waiting::add);
      if (found.size() > TermCount.LIMIT) {
        throw new RefusedException(
            "the expansion passes the limit of " + TermCount.LIMIT + " terms");
      }
    }
    return found.stream().sorted(GRADED).toList();
  }

  /** Within a degree, the higher power of an earlier variable comes first. */
  private static int byPowers(MultiIndex left, MultiIndex right) {
    int first =
        Stream.concat(left.factors().keySet().stream(), right.factors().keySet().stream())
            .filter(i -> left.exponent(i) != right.exponent(i))
            .min(Integer::compare)
            .orElse(0);
    return right.exponent(first) - left.exponent(first);
  }
}
