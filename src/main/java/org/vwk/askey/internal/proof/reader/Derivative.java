package org.vwk.askey.internal.proof.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Atom;
import org.vwk.askey.internal.proof.terms.Combination;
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

/** Differentiates by a parameter that enters the series through their z only. */
final class Derivative {
  /** Stands for a variable that has a value, while a derivative is taken in it. */
  static final String MOVING = "(t)";

  private final Forms forms;
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final String variable;

  Derivative(Forms forms, String variable) {
    this.forms = forms;
    this.terms = forms.terms;
    this.symbols = forms.symbols;
    this.field = symbols.field;
    this.variable = variable;
  }

  IndexForm of(IndexForm form, Region region) {
    IndexForm total = IndexForm.of(of(form.closed(), region));
    for (IndexForm.Sum sum : form.sums()) {
      BiFunction<Linear, Region, Combination> term =
          (k, where) -> of(terms.substitute(sum.term(), symbols.sumIndex, k), where);
      total = forms.add(total, forms.cut(sum.from(), sum.to(), region, term));
    }
    return total;
  }

  Combination of(Combination value, Region region) {
    return terms.map(value, (product, coefficient) -> of(product, coefficient, region));
  }

  private Combination of(Product product, Symbolic coefficient, Region region) {
    Symbolic slope = of(coefficient);
    for (Map.Entry<String, Symbolic> base : product.bases().entrySet()) {
      Symbolic share = field.multiply(field.symbol(base.getKey()), coefficient);
      slope = field.add(slope, field.multiply(share, growth(base.getValue())));
    }
    Combination total = terms.of(product, slope);
    for (Map.Entry<Atom, Integer> atom : product.atoms().entrySet()) {
      Combination all = terms.of(product, field.multiply(coefficient, field.of(atom.getValue())));
      Combination others = terms.divide(all, terms.of(atom.getKey()));
      total = terms.add(total, terms.multiply(others, of(atom.getKey(), region)));
    }
    return total;
  }

  /** f′/f. */
  private Symbolic growth(Symbolic value) {
    return field.divide(of(value), value);
  }

  /** Term by term, a series gives (−n)<sub>s</sub> ∏ a times that of n − s, a + 1 and b + 1. */
  private Combination of(Atom atom, Region region) {
    if (atom instanceof Atom.Gamma gamma && isConstant(gamma.at())) {
      return Combination.ZERO;
    }
    if (atom instanceof Atom.Power power) {
      boolean natural = power.base().equals(field.symbol(Atom.Power.E));
      Symbolic slope = of(power.exponent());
      if (natural || field.isZero(slope)) {
        return terms.of(
            Product.of(atom),
            field.add(slope, field.multiply(power.exponent(), growth(power.base()))));
      }
    }
    if (!(atom instanceof Atom.Series series) || !hasFixedParameters(series)) {
      throw new Obstacle("a derivative is not in the argument of a continuous family");
    }
    Linear n = series.degree().plus(-series.stride());
    Symbolic slope = of(series.z());
    if (field.isZero(slope) || !region.decide(n)) {
      return Combination.ZERO;
    }
    Symbolic factor = symbols.rising(symbols.of(series.degree().times(-1)), series.stride());
    factor = series.upper().stream().map(symbols::of).reduce(factor, field::multiply);
    return terms.multiply(field.multiply(factor, slope), raised(series, n, Linear.of(1)));
  }

  /** With another degree, and with that much added to each parameter. */
  Combination raised(Atom.Series series, Linear degree, Linear more) {
    Function<Shifted, Symbolic> raised = a -> symbols.plus(symbols.of(a), more);
    return terms.series(
        degree,
        series.stride(),
        Lists.map(series.upper(), raised),
        Lists.map(series.lower(), raised),
        series.z());
  }

  boolean hasFixedParameters(Atom.Series series) {
    return series.parameters().stream().allMatch(this::isConstant);
  }

  /** A derivative at a whole point, where nothing in it may have a pole or a zero base. */
  Combination at(Combination value, Linear point, Region region) {
    List<Symbolic> parts = new ArrayList<>(value.terms().values());
    Set<Atom> polynomials = new HashSet<>();
    for (Atom atom : value.atoms().toList()) {
      if (atom instanceof Atom.Series series && hasFixedParameters(series)) {
        parts.add(series.z());
        polynomials.add(atom);
      }
    }
    Poles poles = new Poles(symbols, region);
    if (value.terms().keySet().stream()
            .anyMatch(p -> terms.mentions(terms.of(p.without(polynomials::contains)), variable))
        || !parts.stream()
            .flatMap(part -> symbols.algebra.denominator(part).keySet().stream())
            .allMatch(factor -> poles.isNonzero(symbols.substitute(factor, variable, point)))) {
      throw new Obstacle("a derivative cannot be taken at that point");
    }
    return terms.substitute(value, variable, point);
  }

  private boolean isConstant(Shifted value) {
    return field.isZero(of(symbols.of(value)));
  }

  /** The symbol for e<sup>it</sup> depends on t too. */
  Symbolic of(Symbolic value) {
    Symbolic slope = new Calculus(field, variable).derivative(value);
    String turn = symbols.turn(variable);
    if (!symbols.mentions(value, turn)) {
      return slope;
    }
    Symbolic inner =
        field.divide(
            field.multiply(symbols.algebra.imaginaryUnit(), field.symbol(turn)),
            field.of(symbols.partsOfAngle));
    return field.add(slope, field.multiply(inner, new Calculus(field, turn).derivative(value)));
  }
}
