package org.vwk.askey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.RefusedException;
import org.vwk.askey.internal.formal.FiniteFunctions;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/**
 * Sums a family's definition, {@code factors*hyper([upper], [lower], z)} in n, x and its
 * parameters.
 *
 * <p>Factors that cancel the series' divisors are multiplied into each term, so that a polynomial
 * in its parameters has a value for all of them. These are {@code pochhammer(a, n)} for each lower
 * parameter in turn, and {@code y^n} where z is written over y. A series in −n/2 has z over y², and
 * its lower parameters are 1 − a − n. The one divisor among the factors may be {@code n!}.
 */
final class HypergeometricSum<T> {
  private static final Map<String, Expression> PARSED = new ConcurrentHashMap<>();

  private final Arithmetic<T> field;
  private final ClassicalFamily family;
  private final int n;
  private final BiFunction<String, List<T>, T> functions;
  private final Map<String, T> values = new HashMap<>();
  private final List<Expression> upper;
  private final List<Expression> lower;
  private final Expression z;
  private final List<Expression> risen = new ArrayList<>();
  private final List<Expression> bases = new ArrayList<>();
  private final List<Expression> others = new ArrayList<>();
  private final boolean overFactorial;

  /**
   * The polynomial of degree n.
   *
   * @param arguments x and the parameters
   * @param functions gives the value of a call in the definition: complex, cos or sin
   */
  HypergeometricSum(
      Arithmetic<T> field,
      ClassicalFamily family,
      int n,
      List<T> arguments,
      BiFunction<String, List<T>, T> functions) {
    ClassicalFamily.requireDegree(n);
    this.field = field;
    this.family = family;
    this.n = n;
    this.functions = functions;
    values.put("x", arguments.get(0));
    family.parameters().forEach(name -> values.put(name, arguments.get(values.size())));
    values.put("n", field.of(n));
    String formula = family.definition();
    Expression whole = PARSED.computeIfAbsent(formula, text -> Parser.expression(new Source(text)));
    List<Expression> factors = whole instanceof Expression.Chain ? whole.parts() : List.of(whole);
    List<Expression> series = factors.get(factors.size() - 1).parts();
    for (Expression factor : factors.subList(0, factors.size() - 1)) {
      if (factor instanceof Expression.Power && series.get(2) instanceof Expression.Chain) {
        bases.add(factor.parts().get(0));
      } else if (!(factor instanceof Expression.Call call)) {
        others.add(factor);
      } else if (call.name().equals("pochhammer")) {
        risen.add(call.parts().get(0));
      }
    }
    overFactorial = formula.contains("/n!");
    upper = series.get(0).parts();
    lower = series.get(1).parts();
    z = bases.isEmpty() ? series.get(2) : series.get(2).parts().get(0);
  }

  T sum() {
    T sum = risen.isEmpty() && bases.isEmpty() ? withDivisions() : multipliedOut();
    return of(others).stream().reduce(sum, field::multiply);
  }

  /**
   * It ends at −n or at a whole −x, and so before a later pole. Another zero does not end it: with
   * a pole behind that, the limit in the parameters would depend on the path.
   */
  private T withDivisions() {
    List<T> above = of(upper);
    List<T> below = of(lower);
    boolean endsAtX = upper.stream().anyMatch(HypergeometricSum::isMinusX);
    T x = Objects.requireNonNull(values.get("x"));
    List<T> ratios = new ArrayList<>();
    for (int k = 0; k < n && !(endsAtX && field.isZero(plus(x, -k))); k++) {
      T divisor = shifted(below, k);
      if (field.isZero(divisor) && ratios.stream().anyMatch(field::isZero)) {
        throw absent("the limit in them depends on the path");
      }
      ratios.add(over(field.divide(shifted(above, k), field.of(k + 1L)), divisor));
    }
    T argument = ratios.isEmpty() ? field.one() : of(z);
    T sum = field.one();
    for (int k = ratios.size() - 1; k >= 0; k--) {
      sum = plus(field.multiply(field.multiply(ratios.get(k), argument), sum), 1);
    }
    return sum;
  }

  private T multipliedOut() {
    List<T> above = of(upper);
    List<T> below = of(lower);
    T argument = of(z);
    T base = bases.isEmpty() ? field.one() : of(bases.get(0));
    int step = upper.get(0) instanceof Expression.Chain ? 2 : 1;
    int last = n / step;
    T tail = field.pow(base, n % step);
    for (int j = 0; j < n - last; j++) {
      tail = field.multiply(tail, shifted(of(risen), j));
      tail = overFactorial ? field.divide(tail, field.of(n - (long) j)) : tail;
    }
    tail = step == 2 && last * risen.size() % 2 != 0 ? field.negate(tail) : tail;
    T sum = tail;
    for (int k = last - 1; k >= 0; k--) {
      // n! is divided out as the terms grow, or doubles would overflow.
      T share = field.of(overFactorial ? k + 1L : 1);
      T rise = field.multiply(shifted(below, k), field.pow(base, step));
      T ratio = field.divide(field.multiply(shifted(above, k), argument), field.of(k + 1L));
      tail = field.multiply(tail, field.divide(rise, share));
      sum = field.add(tail, field.multiply(field.divide(ratio, share), sum));
    }
    return sum;
  }

  private List<T> of(List<Expression> expressions) {
    return expressions.stream().map(this::of).toList();
  }

  private T of(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return field.of(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      return Objects.requireNonNull(values.get(name.name()));
    }
    List<T> parts = of(expression.parts());
    if (expression instanceof Expression.Call call) {
      return functions.apply(call.name(), parts);
    }
    if (!(expression instanceof Expression.Chain chain)) {
      T operand = parts.get(0);
      return expression instanceof Expression.Power ? field.pow(operand, n) : field.negate(operand);
    }
    T total = parts.get(0);
    for (int i = 1; i < parts.size(); i++) {
      Expression.Step step = chain.steps().get(i - 1);
      T next = parts.get(i);
      total = step.operator() == '/' ? over(total, next) : step.apply(field, total, next);
    }
    return total;
  }

  private T over(T dividend, T divisor) {
    if (field.isZero(divisor)) {
      throw absent(
          "its series divides by zero"
              + (values.containsKey("N") ? ", as it does where the degree exceeds N" : ""));
    }
    return field.divide(dividend, divisor);
  }

  private RefusedException absent(String why) {
    return new RefusedException(
        family + " of degree " + n + " does not exist for these parameters: " + why);
  }

  private T shifted(List<T> parameters, int k) {
    return FiniteFunctions.shifted(field, parameters, k);
  }

  private T plus(T value, int integer) {
    return field.add(value, field.of(integer));
  }

  private static boolean isMinusX(Expression parameter) {
    return parameter instanceof Expression.Negation minus
        && minus.operand() instanceof Expression.Name name
        && name.name().equals("x");
  }
}
