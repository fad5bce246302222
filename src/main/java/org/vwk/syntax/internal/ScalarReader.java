package org.vwk.syntax.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vwk.arithmetic.Rational;
import org.vwk.syntax.Scalar;

/**
 * Gives a syntax tree its meaning as a number.
 *
 * @param known the names that have a value; any other is a symbol
 */
public record ScalarReader(Source source, Map<String, Scalar> known) {
  public static final List<String> FUNCTIONS =
      List.of("sqrt", "exp", "log", "abs", "sin", "cos", "cosh", "sinh");

  private static final int BLOCK = 200;
  private static final List<String> NOT_NUMBERS = List.of("nan", "inf", "infinity");

  public ScalarReader(Source source) {
    this(source, Map.of());
  }

  public Scalar read(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return Scalar.of(literal.value());
    }
    if (expression instanceof Expression.Name name) {
      if (known.containsKey(name.name())) {
        return known.get(name.name());
      }
      if (NOT_NUMBERS.contains(name.name().toLowerCase(Locale.ROOT))) {
        throw source.error(name.position(), "'" + name.name() + "' is not a finite number");
      }
      return source.at(name.position(), () -> Scalar.symbol(name.name()));
    }
    if (expression instanceof Expression.Negation negation) {
      return read(negation.operand()).negate();
    }
    if (expression instanceof Expression.Power power) {
      return source.at(power.position(), () -> power(power));
    }
    if (expression instanceof Expression.Call call) {
      return source.at(call.position(), () -> call(call));
    }
    if (expression instanceof Expression.Chain chain) {
      return chain(chain);
    }
    throw source.error(expression.position(), "expected a number here, and not text in quotes");
  }

  /** A symbolic result may have thousands of terms, which in a row would nest too deeply. */
  private Scalar chain(Expression.Chain chain) {
    boolean inBlocks = chain.isSum() && chain.steps().size() > BLOCK;
    Scalar total = Scalar.ZERO;
    Scalar block = read(chain.first());
    for (int i = 0; i < chain.steps().size(); i++) {
      if (inBlocks && i % BLOCK == BLOCK - 1) {
        total = total.add(block);
        block = Scalar.ZERO;
      }
      block = apply(block, chain.steps().get(i), read(chain.steps().get(i).operand()));
    }
    return total.add(block);
  }

  public Scalar apply(Scalar left, Expression.Step step, Scalar right) {
    return source.at(
        step.position(),
        () ->
            switch (step.operator()) {
              case '+' -> left.add(right);
              case '-' -> left.subtract(right);
              case '*' -> left.multiply(right);
              default -> left.divide(right);
            });
  }

  private Scalar power(Expression.Power power) {
    Scalar base = read(power.base());
    Scalar given = read(power.exponent());
    if (!given.withPi().symbols().isEmpty()) {
      throw source.error(power.exponent().position(), "an exponent must be a number, not a symbol");
    }
    Rational exponent = given.asRational().orElse(null);
    if (exponent == null || !exponent.add(exponent).isInteger()) {
      return base.power(given);
    }
    int times =
        exponent.numerator().bitLength() < 31 ? exponent.numerator().intValue() : Integer.MAX_VALUE;
    return (exponent.isInteger() ? base : base.sqrt()).pow(times);
  }

  /** The name of a function of one number, which must be one of these. */
  public String function(Expression.Call call, List<String> names) {
    String name = call.name().toLowerCase(Locale.ROOT);
    if (!names.contains(name)) {
      throw source.unknown(call.position(), "function", call.name(), names);
    }
    List<Expression.Argument> arguments = call.arguments();
    if (arguments.size() != 1
        || arguments.get(0).key() != null
        || arguments.get(0).name() != null) {
      throw source.error(call.position(), name + " takes one number");
    }
    return name;
  }

  /** Where a law may stand, gamma is the law; so it is not among the {@link #FUNCTIONS}. */
  private Scalar call(Expression.Call call) {
    String name = function(call, call.name().equals("gamma") ? List.of("gamma") : FUNCTIONS);
    Scalar argument = read(call.arguments().get(0).value());
    return switch (name) {
      case "sqrt" -> argument.sqrt();
      case "exp" -> argument.exp();
      case "log" -> argument.log();
      case "abs" -> argument.abs();
      case "sin" -> argument.sin();
      case "cos" -> argument.cos();
      case "cosh" -> argument.exp().add(argument.negate().exp()).divide(Scalar.of(2));
      case "sinh" -> argument.exp().subtract(argument.negate().exp()).divide(Scalar.of(2));
      default -> argument.gamma();
    };
  }
}
