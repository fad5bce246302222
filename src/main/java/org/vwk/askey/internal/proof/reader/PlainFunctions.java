package org.vwk.askey.internal.proof.reader;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Factorials;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Poles;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/** The functions that bind no variable and are no series, on one region. */
final class PlainFunctions {
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Region region;
  private final Factorials factorials;
  private final Exponentials exponentials;

  PlainFunctions(Terms terms, Region region, Factorials factorials, Exponentials exponentials) {
    this.terms = terms;
    this.symbols = terms.symbols;
    this.field = symbols.field;
    this.region = region;
    this.factorials = factorials;
    this.exponentials = exponentials;
  }

  /** Null for a function that is none of these. */
  @Nullable Combination of(String function, List<Symbolic> arguments) {
    Symbolic first = arguments.get(0);
    Symbolic last = arguments.get(arguments.size() - 1);
    return switch (function) {
      case "choose" -> factorials.choose(first, last);
      case "rising" -> factorials.rising(first, last);
      case "factorial" -> factorials.gamma(symbols.plus(first, 1));
      case "gamma" -> factorials.gamma(first);
      case "double_factorial" -> doubleFactorial(symbols.count(first));
      case "floor" -> terms.of(symbols.of(floor(first)));
      case "ceil" -> terms.of(symbols.of(floor(field.negate(first)).times(-1)));
      case "abs" -> terms.of(isNegative(first) ? field.negate(first) : first);
      case "min", "max" ->
          terms.of(arguments.stream().reduce(first, (a, b) -> pick(function, a, b)));
      case "delta" -> terms.of(isZero(field.subtract(first, last)) ? 1 : 0);
      case "sqrt" -> exponentials.power(terms.of(first), field.of(Rational.of(1, 2)));
      case "complex" ->
          terms.of(field.add(first, field.multiply(symbols.algebra.imaginaryUnit(), last)));
      case "exp" -> exponentials.exp(first);
      case "cosh" -> exponentials.hyperbolic(first, 1);
      case "sinh" -> exponentials.hyperbolic(first, -1);
      case "cos" -> exponentials.cos(first);
      case "sin" -> exponentials.sin(first);
      case "tan" ->
          terms.multiply(exponentials.sin(first), factorials.reciprocal(exponentials.cos(first)));
      default -> null;
    };
  }

  private Symbolic pick(String function, Symbolic left, Symbolic right) {
    Symbolic gap = field.subtract(left, right);
    boolean below = region.implies(floor(field.negate(gap))) || isNegative(gap);
    return below == function.equals("min") ? left : right;
  }

  /** (2m)!! = 2<sup>m</sup> m! and (2m − 1)!! = 2<sup>m</sup> (1/2)<sub>m</sub>. */
  private Combination doubleFactorial(Linear n) {
    Linear m = n.plus(1).floor(2);
    if (!region.decide(m)) {
      throw new Obstacle("a double factorial has an argument below -1");
    }
    Symbolic start = field.of(m.times(2).equals(n) ? Rational.ONE : Rational.of(1, 2));
    return terms.multiply(terms.power(field.of(2), m), factorials.rising(start, symbols.of(m)));
  }

  private Linear floor(Symbolic value) {
    Symbols.Affine affine = symbols.affine(value).orElse(null);
    Rational offset = affine == null ? null : field.asRational(affine.offset()).orElse(null);
    if (affine == null || offset == null) {
      throw new Obstacle(field.brief(value) + " is not linear in the indices alone");
    }
    return affine.linear().plus(offset.floor().longValueExact());
  }

  private boolean isNegative(Symbolic value) {
    return !region.decide(floor(value));
  }

  private boolean isZero(Symbolic value) {
    if (symbols.parametersIn(value).isEmpty()
        && !symbols.hasPowerToIndex(value)
        && (field.isZero(value) || new Poles(symbols, region).isNonzero(value))) {
      return field.isZero(value);
    }
    throw new Obstacle("cannot tell where " + field.brief(value) + " is zero");
  }
}
