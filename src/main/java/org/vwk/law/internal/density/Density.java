package org.vwk.law.internal.density;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.Support;
import org.vwk.syntax.Scalar;

/**
 * A density that is given by formulas.
 *
 * @param pieces in ascending order; the density is proportional to each one's formula on its range
 * @param total the integral of the formulas
 */
public record Density(List<Piece> pieces, Scalar total) {
  /** A formula on a range. */
  public record Piece(Formula formula, Support range) {
    public static Piece of(String formula, Map<String, Scalar> names, Support range) {
      return new Piece(FormulaReader.parse(formula, names), range);
    }

    public boolean hasSymbols() {
      return formula.hasSymbols() || range.hasSymbols();
    }

    @Override
    public String toString() {
      return formula + " from " + range.endsAsText(" to ");
    }

    /** With pi as the constant; any other symbol is refused. */
    public Piece numeric() {
      if (!hasSymbols()) {
        return this;
      }
      Piece piece =
          new Piece(
              formula.withConstants(Scalar::withPi),
              Support.interval(
                  range.lower().map(Scalar::withPi), range.upper().map(Scalar::withPi)));
      for (Scalar number : Lists.concat(piece.formula.symbolicConstants(), piece.range.ends())) {
        if (number.isSymbolic()) {
          number.in(Arithmetics.doubles());
        }
      }
      return piece;
    }

    /** In the variable x − centre. */
    public Piece about(Scalar centre) {
      return new Piece(
          formula.after(Formula.line(centre, Scalar.ONE)),
          range.image(Scalar.ONE, centre.negate()));
    }
  }

  /** From a formula in x, whose other names have these values. */
  public static Density of(String formula, Map<String, Scalar> names, Support range, Scalar total) {
    return new Density(List.of(Piece.of(formula, names, range)), total);
  }

  /** From the first piece to the last. */
  static Support range(List<Piece> pieces) {
    return Support.interval(
        pieces.get(0).range.lower(), pieces.get(pieces.size() - 1).range.upper());
  }

  /** The parts of the pieces that lie in a range. */
  public static List<Piece> within(List<Piece> pieces, Support range) {
    return pieces.stream()
        .map(piece -> new Piece(piece.formula(), piece.range().within(range)))
        .filter(piece -> piece.range().hasWidth())
        .toList();
  }

  /** For a point with symbols, the ends are the caller's concern, and one formula must serve. */
  public Scalar at(Scalar x) {
    List<Piece> candidates = pieces.stream().filter(piece -> piece.range().spans(x)).toList();
    if (candidates.size() > 1 && x.isSymbolic()) {
      throw new RefusedException("this density has several pieces, so its point must be a number");
    }
    try {
      return candidates.isEmpty() ? Scalar.ZERO : candidates.get(0).formula().at(x).divide(total);
    } catch (RefusedException singular) {
      throw new RefusedException(
          "the density's formula is infinite, or has no value, at one of the points; move that point",
          singular);
    }
  }

  /** The same for many points, which must lie between the ends. */
  public <T> UnaryOperator<T> in(Arithmetic<T> field) {
    T constant = total.in(field);
    List<UnaryOperator<T>> formulas = Lists.map(pieces, piece -> piece.formula().in(field));
    List<T> joints =
        Lists.tabulate(
            pieces.size() - 1, i -> pieces.get(i + 1).range.lower().orElseThrow().in(field));
    return x -> {
      long passed =
          joints.stream().filter(joint -> field.signum(field.subtract(x, joint)) > 0).count();
      return field.divide(formulas.get((int) passed).apply(x), constant);
    };
  }
}
