package org.vwk.askey.internal.proof.reader;

import java.math.BigInteger;
import java.util.List;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.Multiple;
import org.vwk.askey.internal.proof.terms.Atom;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Factorials;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.QPowers;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/** Powers with any exponent, and the exponential with the functions that are made of it. */
final class Exponentials {
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Factorials factorials;

  Exponentials(Terms terms, Factorials factorials) {
    this.terms = terms;
    this.symbols = terms.symbols;
    this.field = symbols.field;
    this.factorials = factorials;
  }

  /** A base is taken to be positive unless its exponent is whole. */
  Combination power(Combination base, Symbolic exponent) {
    Symbols.Affine twice =
        symbols
            .affine(field.add(exponent, exponent))
            .orElseThrow(() -> new Obstacle("an exponent is not linear in the indices"));
    Linear halves = twice.linear();
    Combination product = terms.of(1);
    for (Multiple term : Multiple.termsOf(field, twice.offset())) {
      if (term.unit().equals(field.one()) && term.times().isInteger()) {
        halves = halves.plus(term.times().numerator().longValueExact());
      } else {
        Symbolic positive = symbols.algebra.factored(positive(base));
        field.assumePositive(List.of(positive));
        Rational times = term.times().divide(Rational.of(2));
        product = terms.multiply(product, atom(positive, real(term.unit()), times));
      }
    }
    boolean whole =
        halves.constant() % 2 == 0 && halves.slopes().values().stream().allMatch(s -> s % 2 == 0);
    return terms.multiply(
        product,
        whole
            ? factorials.power(base, halves.floor(2))
            : factorials.power(terms.of(field.sqrt(positive(base))), halves));
  }

  /** The field's condition on a base's sign says nothing of the zeros of a square in it. */
  private Symbolic positive(Combination base) {
    Symbolic value = real(factorials.scalar(base));
    if (!field.isZero(value)) {
      symbols.numerator(value).entrySet().stream()
          .filter(factor -> factor.getValue() % 2 == 0)
          .forEach(factor -> factorials.reciprocal(terms.of(factor.getKey())));
    }
    return value;
  }

  private Symbolic real(Symbolic value) {
    if (!symbols.indicesIn(value).isEmpty() || symbols.mentions(value, Derivative.MOVING)) {
      throw new Obstacle(
          "a root, or a power or an exponential of a symbol, depends on the indices");
    }
    if (!field.isZero(symbols.algebra.imaginaryPart(value))
        || symbols.parametersIn(value).stream().anyMatch(Symbols::isTurn)) {
      throw new Obstacle("a root, a power or an exponential is of a sine or a complex number");
    }
    if (symbols.mentions(value, symbols.large)) {
      // This is undecided in a limit from both sides, of which a root would keep only one.
      field.signum(field.symbol(symbols.large));
    }
    return value;
  }

  private Combination atom(Symbolic base, Symbolic unit, Rational times) {
    Symbolic part =
        field.multiply(unit, field.of(Rational.of(BigInteger.ONE, times.denominator())));
    QPowers q = symbols.q;
    if (q != null && base.equals(field.symbol(q.name()))) {
      // These are independent of each other as long as each exponent is one plain symbol.
      String name = field.text(part);
      if (name.matches("(?U)\\w+") && symbols.parametersIn(part).equals(List.of(name))) {
        return terms.power(terms.of(q.to(name)), times.numerator().longValueExact());
      }
    }
    return base.equals(field.one())
        ? terms.of(1)
        : terms.power(terms.of(new Atom.Power(base, part)), times.numerator().longValueExact());
  }

  Combination exp(Symbolic exponent) {
    Symbolic angle = symbols.algebra.imaginaryPart(exponent);
    Symbolic rest =
        field.subtract(exponent, field.multiply(symbols.algebra.imaginaryUnit(), angle));
    Combination product = turn(angle);
    for (Multiple term : Multiple.termsOf(field, real(rest))) {
      product =
          terms.multiply(product, atom(field.symbol(Atom.Power.E), term.unit(), term.times()));
    }
    return product;
  }

  /** (e<sup>a</sup> + sign·e<sup>−a</sup>)/2. */
  Combination hyperbolic(Symbolic argument, int sign) {
    Combination exp = exp(argument);
    Combination sum = terms.add(exp, terms.divide(terms.of(sign), exp));
    return terms.multiply(field.of(Rational.of(1, 2)), sum);
  }

  Combination cos(Symbolic angle) {
    return hyperbolic(field.multiply(symbols.algebra.imaginaryUnit(), angle), 1);
  }

  Combination sin(Symbolic angle) {
    Symbolic i = symbols.algebra.imaginaryUnit();
    return terms.multiply(field.negate(i), hyperbolic(field.multiply(i, angle), -1));
  }

  /** e<sup>i·angle</sup>, for whole multiples of symbols and of π/2. */
  private Combination turn(Symbolic angle) {
    if (symbols.mentions(angle, symbols.large)) {
      // Its symbol would pass for a parameter that stays as it is.
      throw new Obstacle("the variable of a limit is in an angle");
    }
    Combination turn = terms.of(1);
    Symbolic rest = angle;
    for (String name : symbols.parametersIn(angle)) {
      if (!name.contains("(")) {
        Symbolic multiple = new Calculus(field, name).derivative(angle);
        boolean quarters = name.equals("pi");
        Symbolic unit =
            quarters ? symbols.algebra.imaginaryUnit() : field.symbol(symbols.turn(name));
        Symbolic units = field.multiply(multiple, field.of(quarters ? 2 : symbols.partsOfAngle));
        turn = terms.multiply(turn, terms.power(unit, symbols.count(units)));
        rest = field.subtract(rest, field.multiply(multiple, field.symbol(name)));
      }
    }
    if (!field.isZero(rest)) {
      throw new Obstacle("an angle is not a sum of whole multiples of symbols");
    }
    return turn;
  }
}
