package org.vwk.law.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.Law;
import org.vwk.law.internal.named.LawList;
import org.vwk.law.internal.named.NamedLaw;
import org.vwk.law.internal.named.Textbook;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/**
 * A classical weight whose arguments are out of range, as in {@code jacobi(-2, -2)}. It is no law,
 * but its polynomials in classical form exist.
 */
public record FreeWeight(NamedLaw weight, List<Scalar> arguments) {
  /** Nothing if the text is anything else, which {@link Law#parse} then reads or refuses. */
  public static Optional<FreeWeight> parse(String text) {
    Source source = new Source(text);
    if (text.isBlank() || !(Parser.expression(source) instanceof Expression.Call call)) {
      return Optional.empty();
    }
    LawArguments written = new LawArguments(source, call);
    return LawList.find(written.name())
        .filter(NamedLaw::isWeight)
        .map(weight -> new FreeWeight(weight, written.numbersOf(weight)))
        .filter(FreeWeight::isOutOfRange);
  }

  private boolean isOutOfRange() {
    try {
      weight.of(arguments);
      return false;
    } catch (RefusedException outOfRange) {
      return true;
    }
  }

  /** Of 1, x, …, x^degree. The last may be zero. */
  public <T> List<T> coefficients(Arithmetic<T> field, int degree) {
    Textbook textbook = weight.textbook().orElseThrow();
    List<T> sum = new ArrayList<>();
    for (int k = degree; k >= 0; k--) {
      Interruption.check();
      T node = field.of(textbook.node().applyAsInt(k));
      sum.add(0, term(Objects.requireNonNull(textbook.term()), degree, k).in(field));
      for (int i = 0; i + 1 < sum.size(); i++) {
        sum.set(i, field.subtract(sum.get(i), field.multiply(node, sum.get(i + 1))));
      }
    }
    return sum;
  }

  private Scalar term(Textbook.Term term, int degree, int k) {
    try {
      return term.of(arguments, Scalar.of(degree), Scalar.of(k));
    } catch (RefusedException pole) {
      throw new RefusedException(
          this + " has no polynomial of degree " + degree + ": its series divides by zero", pole);
    }
  }

  @Override
  public String toString() {
    return weight.call(arguments);
  }
}
