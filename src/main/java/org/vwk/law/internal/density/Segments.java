package org.vwk.law.internal.density;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vwk.law.internal.Scalars;
import org.vwk.law.internal.density.Formula.Kind;
import org.vwk.syntax.Scalar;

/**
 * Cuts a density at 0 and where a line in its formula vanishes, and resolves abs of those lines.
 */
public final class Segments {
  private Segments() {}

  public static List<Density.Piece> of(List<Density.Piece> pieces) {
    return pieces.stream().flatMap(piece -> cut(piece).stream()).toList();
  }

  /** The parts at whose zeros the formula may have a kink, a pole or a peak. */
  public static Stream<Formula> critical(Formula f) {
    return f.all()
        .filter(
            part -> part.kind() == Kind.ABS || part.kind() == Kind.LOG || part.kind() == Kind.POWER)
        .flatMap(
            part ->
                factors(part.first()).filter(factor -> factor.isLine() || !isPolynomialPower(part)))
        .distinct();
  }

  private static boolean isPolynomialPower(Formula f) {
    return f.kind() == Kind.POWER && Scalars.wholeOr(f.second().value(), 0) > 0;
  }

  private static Stream<Formula> factors(Formula f) {
    return switch (f.kind()) {
      case CONSTANT, EXP -> Stream.empty();
      case PRODUCT, POWER, ABS, SINH -> f.operands().stream().flatMap(Segments::factors);
      default -> Stream.of(f);
    };
  }

  /** The roots of the critical lines, as far as they are numbers. */
  static Stream<Scalar> roots(Formula f) {
    return critical(f).filter(Formula::isLine).map(Segments::root).filter(x -> !x.isSymbolic());
  }

  static Scalar root(Formula line) {
    return line.offset().equals(Scalar.ZERO)
        ? Scalar.ZERO
        : line.offset().negate().divide(line.slope());
  }

  private static List<Density.Piece> cut(Density.Piece piece) {
    if (piece.range().hasSymbols()) {
      return List.of(piece);
    }
    Set<Scalar> cuts = new TreeSet<>(Scalars::compare);
    Stream.concat(Stream.of(Scalar.ZERO), roots(piece.formula()))
        .filter(piece.range()::surrounds)
        .forEach(cuts::add);
    return piece.range().cutAt(List.copyOf(cuts)).stream()
        .map(range -> new Density.Piece(resolved(piece.formula(), range.inside()), range))
        .toList();
  }

  /** No line under an abs changes its sign in the segment, so one point tells it. */
  private static Formula resolved(Formula f, Scalar inside) {
    if (f.kind() == Kind.ABS && f.first().isLine() && !f.hasSymbols()) {
      return f.first().at(inside).signum().orElseThrow() < 0 ? f.first().negate() : f.first();
    }
    return f.map(part -> resolved(part, inside));
  }
}
