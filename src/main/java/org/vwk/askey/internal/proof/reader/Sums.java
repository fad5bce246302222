package org.vwk.askey.internal.proof.reader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Factorials;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.Hypergeometric;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Poles;
import org.vwk.askey.internal.proof.terms.Product;
import org.vwk.askey.internal.proof.terms.Reduction;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/** Writes a sum of hypergeometric terms as a series, so that it can be a factor in another. */
record Sums(Forms forms, Region region) {
  Combination closed(IndexForm form) {
    IndexForm total = IndexForm.of(form.closed());
    for (IndexForm.Sum sum : form.sums()) {
      Forms.Stretch series =
          (from, to, inner) -> asSeries(sum.term(), forms.symbols.sumIndex, from, to, inner);
      total = forms.add(total, forms.cut(sum, region, series));
    }
    return total.closed();
  }

  /** The inner region is that of the outer indices and the sum's own. */
  IndexForm asSeries(Combination term, String k, Linear from, Linear to, Region inner) {
    if (!region.decide(to.minus(from))) {
      return IndexForm.ZERO;
    }
    Terms terms = forms.terms;
    Factorials factorials = Factorials.on(terms, inner);
    Combination total = Combination.ZERO;
    for (Map.Entry<Product, Symbolic> one : Reduction.collected(terms, term).terms().entrySet()) {
      if (one.getKey().polynomialFactors() > 0) {
        throw new Obstacle("a sum of polynomials is a factor of another sum");
      }
      Combination part = terms.of(one.getKey(), one.getValue());
      // As no term is zero, the ratio in lowest terms leads from each to the next.
      Combination below = factorials.reciprocal(part);
      Symbolic ratio = factorials.scalar(terms.multiply(terms.shift(part, k, 1), below));
      Combination first = terms.substitute(part, k, from);
      total = terms.add(total, terms.multiply(first, series(ratio, k, from, to.minus(from))));
    }
    return IndexForm.of(total);
  }

  /** Of n + 1 terms, the first of them 1. */
  private Combination series(Symbolic ratio, String k, Linear from, Linear n) {
    Symbols symbols = forms.symbols;
    SymbolicArithmetic field = symbols.field;
    List<Symbolic> upper = new ArrayList<>();
    List<Symbolic> lower = new ArrayList<>();
    Symbols.Roots roots = symbols.roots(ratio, k);
    for (Map.Entry<Symbolic, Integer> root : roots.exponents().entrySet()) {
      List<Symbolic> side = root.getValue() > 0 ? upper : lower;
      side.addAll(
          Collections.nCopies(Math.abs(root.getValue()), symbols.plus(root.getKey(), from)));
    }
    // A series has j! below and (−n)_j above; what the sum lacks of these goes on both sides.
    if (!remove(lower, field.one())) {
      upper.add(field.one());
    }
    if (!remove(upper, symbols.of(n.times(-1)))) {
      lower.add(symbols.of(n.times(-1)));
    }
    Poles poles = new Poles(symbols, region);
    if (!poles.exists(roots.scale())
        || !upper.stream().allMatch(poles::exists)
        || !lower.stream().allMatch(poles::exists)) {
      throw new Obstacle("the ratio of a sum's terms may have a pole");
    }
    return new Hypergeometric(forms.terms, region).ending(n, upper, lower, roots.scale());
  }

  private boolean remove(List<Symbolic> values, Symbolic one) {
    int place =
        values.stream().map(forms.symbols::shifted).toList().indexOf(forms.symbols.shifted(one));
    if (place >= 0) {
      values.remove(place);
    }
    return place >= 0;
  }
}
