package org.vwk.syntax.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;

/** A node of the syntax tree. Its position is the offset in the source at which it starts. */
public sealed interface Expression {
  int position();

  /** The expressions directly inside it, from left to right. */
  default List<Expression> parts() {
    return List.of();
  }

  /** Itself and all that is inside it, from left to right. */
  default List<Expression> nodes() {
    List<Expression> nodes = new ArrayList<>(List.of(this));
    for (Expression part : parts()) {
      nodes.addAll(part.nodes());
    }
    return nodes;
  }

  /** Whether one of those names stands anywhere in it, other than as a function's. */
  default boolean mentions(Collection<String> names) {
    return this instanceof Name name
        ? names.contains(name.name())
        : parts().stream().anyMatch(part -> part.mentions(names));
  }

  default boolean isSum() {
    return this instanceof Chain chain && "+-".indexOf(chain.steps().get(0).operator()) >= 0;
  }

  default boolean isCall(String function) {
    return this instanceof Call call && call.name().equals(function);
  }

  /** The same kind of node with other parts, and at other positions. */
  default Expression with(List<Expression> parts, IntUnaryOperator moved) {
    int position = moved.applyAsInt(position());
    if (this instanceof Chain chain) {
      List<Step> steps = new ArrayList<>();
      for (Step step : chain.steps()) {
        steps.add(
            new Step(
                step.operator(), parts.get(steps.size() + 1), moved.applyAsInt(step.position())));
      }
      return new Chain(parts.get(0), steps, position);
    }
    if (this instanceof Call call) {
      return Call.of(call.name(), parts, position);
    }
    if (this instanceof Literal literal) {
      return new Literal(literal.value(), position);
    }
    if (this instanceof Power) {
      return new Power(parts.get(0), parts.get(1), position);
    }
    if (this instanceof Negation) {
      return new Negation(parts.get(0), position);
    }
    return this instanceof Items ? new Items(parts, position) : this;
  }

  /** A number, exactly as written. */
  record Literal(Rational value, int position) implements Expression {}

  /** An identifier. */
  record Name(String name, int position) implements Expression {}

  /** Text in quotes. */
  record Text(String text, int position) implements Expression {}

  /** {@code name(arguments)} or {@code name[arguments]}; {@code n!} is {@code factorial(n)}. */
  record Call(String name, List<Argument> arguments, int position) implements Expression {
    public static Call of(String name, List<Expression> arguments, int position) {
      return new Call(
          name, arguments.stream().map(a -> new Argument(null, null, a)).toList(), position);
    }

    @Override
    public List<Expression> parts() {
      return arguments.stream()
          .flatMap(a -> a.key() == null ? Stream.of(a.value()) : Stream.of(a.key(), a.value()))
          .toList();
    }
  }

  /** {@code [a, b]}, perhaps empty. */
  record Items(List<Expression> parts, int position) implements Expression {}

  /** {@code from..to}, as an argument. */
  record Span(Expression from, Expression to, int position) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(from, to);
    }
  }

  /** {@code -operand}. */
  record Negation(Expression operand, int position) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(operand);
    }
  }

  /** {@code base^exponent}. */
  record Power(Expression base, Expression exponent, int position) implements Expression {
    @Override
    public List<Expression> parts() {
      return List.of(base, exponent);
    }
  }

  /** A sum or a product, from left to right. It is flat, so a long one does not nest. */
  record Chain(Expression first, List<Step> steps, int position) implements Expression {
    @Override
    public List<Expression> parts() {
      return Stream.concat(Stream.of(first), steps.stream().map(Step::operand)).toList();
    }
  }

  /** One of {@code + - * /}, at that position, and its right operand. */
  record Step(char operator, Expression operand, int position) {
    public <T> T apply(Arithmetic<T> field, T left, T right) {
      return switch (operator) {
        case '+' -> field.add(left, right);
        case '-' -> field.subtract(left, right);
        case '*' -> field.multiply(left, right);
        default -> field.divide(left, right);
      };
    }
  }

  /** {@code value}, {@code name=value} or {@code key: value}. */
  record Argument(@Nullable Name name, @Nullable Expression key, Expression value) {}
}
