package org.vwk.askey.internal.proof.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Atom;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Factorials;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Poles;
import org.vwk.askey.internal.proof.terms.Product;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Shifted;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/** Derivatives whose order depends on the indices, as in Rodrigues's formulas. */
final class Leibniz {
  /** f<sup>(m)</sup>/f for one factor f, by its order m ≥ 0, on a region. */
  private interface Ratio extends BiFunction<Linear, Region, Combination> {}

  private final Forms forms;
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Derivative derivative;
  private final String variable;

  Leibniz(Forms forms, String variable) {
    this.forms = forms;
    this.terms = forms.terms;
    this.symbols = forms.symbols;
    this.field = symbols.field;
    this.derivative = new Derivative(forms, variable);
    this.variable = variable;
  }

  /** For an order that is not negative. The result may have a sum, if that is allowed. */
  IndexForm of(Combination value, Linear order, Region region, boolean maySum) {
    IndexForm total = IndexForm.ZERO;
    for (Map.Entry<Product, Symbolic> term : value.terms().entrySet()) {
      Combination part = terms.of(term.getKey().withoutSeries(), term.getValue());
      Symbolic growth = factorials(region).scalar(terms.divide(derivative.of(part, region), part));
      require(new Poles(symbols, region).exists(growth) && term.getKey().polynomialFactors() <= 1);
      IndexForm ratio =
          term.getKey().atoms().keySet().stream()
              .filter(Atom.Series.class::isInstance)
              .findAny()
              .map(series -> IndexForm.of(series((Atom.Series) series, growth, order, region)))
              .orElseGet(() -> product(factors(growth), order, region, maySum));
      total = forms.add(total, forms.multiply(part, ratio));
    }
    return total;
  }

  /** Term by term: a series in a linear z, or Hermite's with its power of a linear function. */
  private Combination series(Atom.Series series, Symbolic growth, Linear m, Region region) {
    Symbolic n = symbols.of(series.degree());
    Symbolic slope = derivative.of(series.z());
    if (series.stride() == 1) {
      require(field.isZero(growth) && field.isZero(derivative.of(slope)));
    } else {
      slope = field.divide(slope, field.add(series.z(), series.z()));
      require(
          field.isZero(field.add(growth, field.multiply(n, slope)))
              && field.isZero(field.subtract(derivative.of(slope), field.square(slope))));
    }
    require(derivative.hasFixedParameters(series));
    if (!region.decide(series.degree().minus(m))) {
      return Combination.ZERO;
    }
    Factorials factorials = factorials(region);
    Combination product = factorials.power(terms.of(slope), m);
    product = terms.multiply(product, factorials.rising(field.negate(n), symbols.of(m)));
    for (Shifted a : series.upper()) {
      product = terms.multiply(product, factorials.rising(symbols.of(a), symbols.of(m)));
    }
    return terms.multiply(product, derivative.raised(series, series.degree().minus(m), m));
  }

  /** By the partial fractions of f′/f: a power for each simple pole, and an exponential. */
  private List<Ratio> factors(Symbolic growth) {
    List<Ratio> factors = new ArrayList<>();
    Symbolic rest = growth;
    for (Symbolic pole : symbols.algebra.denominator(growth).keySet()) {
      List<Symbolic> parts = symbols.coefficients(pole, variable);
      if (parts.size() == 2) {
        Symbolic root = field.negate(field.divide(parts.get(0), parts.get(1)));
        Symbolic gap = field.subtract(field.symbol(variable), root);
        require(symbols.indicesIn(pole).isEmpty());
        Symbolic exponent = symbols.at(field.multiply(growth, gap), variable, root);
        Combination base = terms.of(field.divide(field.of(-1), gap));
        factors.add(
            (m, region) ->
                terms.multiply(
                    factorials(region).power(base, m),
                    factorials(region).rising(field.negate(exponent), symbols.of(m))));
        require(field.isZero(derivative.of(exponent)));
        rest = field.subtract(rest, field.divide(exponent, gap));
      }
    }
    Symbolic slope = rest;
    Symbolic curvature = derivative.of(slope);
    require(field.isZero(derivative.of(curvature)) && symbols.indicesIn(slope).isEmpty());
    if (!field.isZero(slope) || factors.isEmpty()) {
      factors.add((m, region) -> exponential(slope, curvature, m, region));
    }
    return factors;
  }

  /** By Taylor's series of e<sup>q</sup>, for a quadratic q with that slope and curvature. */
  private Combination exponential(Symbolic slope, Symbolic curvature, Linear m, Region region) {
    Combination power = factorials(region).power(terms.of(slope), m);
    if (field.isZero(curvature)) {
      return power;
    }
    Symbolic z = field.divide(curvature, field.multiply(field.of(2), field.square(slope)));
    return terms.multiply(power, terms.series(m, 2, List.of(), List.of(), z));
  }

  private IndexForm product(List<Ratio> factors, Linear m, Region region, boolean maySum) {
    if (factors.size() == 1) {
      return IndexForm.of(factors.get(0).apply(m, region));
    }
    require(factors.size() == 2 && maySum);
    Ratio term =
        (k, where) ->
            terms.multiply(
                factorials(where).choose(symbols.of(m), symbols.of(k)),
                terms.multiply(
                    factors.get(0).apply(k, where), factors.get(1).apply(m.minus(k), where)));
    return forms.cut(Linear.of(0), m, region, term);
  }

  private Factorials factorials(Region region) {
    return Factorials.on(terms, region);
  }

  private static void require(boolean known) {
    if (!known) {
      throw new Obstacle("a derivative of unknown order has no closed form here");
    }
  }
}
