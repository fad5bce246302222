package org.vwk.askey.internal.proof.terms;

import java.util.List;
import java.util.Set;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/** How values behave, at each point of a region, as {@link Symbols#large} grows. */
public record Limits(Symbols symbols, Region region) {
  public boolean isBounded(Symbolic value) {
    return growsAtMost(value, 0);
  }

  /** It does where its coefficients do, and its products stay as they are. */
  boolean tendsToZero(Terms terms, Combination value) {
    return value.terms().entrySet().stream()
        .allMatch(
            term ->
                !terms.mentions(terms.of(term.getKey()), symbols.large)
                    && growsAtMost(term.getValue(), -1));
  }

  /** The degrees show it wherever the denominator keeps its leading term. */
  private boolean growsAtMost(Symbolic value, int degree) {
    String s = symbols.large;
    return symbols.field.isZero(value)
        || (!symbols.algebra.isUnderRoot(value, s)
            && symbols.algebra.growth(value, s) <= degree
            && keepLeadingTerms(symbols.algebra.denominator(value).keySet()));
  }

  /** Then a condition on the leading coefficients of a divisor settles the limit at every point. */
  boolean keepsDegree(Symbolic divisor) {
    return !symbols.mentions(divisor, symbols.large)
        || keepLeadingTerms(symbols.numerator(divisor).keySet());
  }

  private boolean keepLeadingTerms(Set<Symbolic> factors) {
    Poles poles = new Poles(symbols, region);
    return factors.stream().allMatch(factor -> poles.isNonzero(leading(symbols, factor)));
  }

  static Symbolic leading(Symbols symbols, Symbolic polynomial) {
    List<Symbolic> coefficients = symbols.coefficients(polynomial, symbols.large);
    return coefficients.get(coefficients.size() - 1);
  }
}
