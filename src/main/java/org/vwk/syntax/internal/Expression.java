package org.vwk.syntax.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;

/** A node of the syntax tree. Its position is the offset in the source at which it starts. */
public sealed interface Expression {
  int position();

  /** A number, exactly as written. */
  record Literal(Rational value, int position) implements Expression {}

  /** An identifier. */
  record Name(String name, int position) implements Expression {}

  /** Text in quotes. */
  record Text(String text, int position) implements Expression {}

  /** {@code name(arguments)}, or with square brackets {@code name[arguments]}. */
  record Call(String name, List<Argument> arguments, int position) implements Expression {}

  /** {@code -operand}. */
  record Negation(Expression operand, int position) implements Expression {}

  /** {@code base^exponent}. */
  record Power(Expression base, Expression exponent, int position) implements Expression {}

  /** A sum or a product, from left to right. It is flat, so a long one does not nest. */
  record Chain(Expression first, List<Step> steps, int position) implements Expression {}

  /** One of {@code + - * /}, at that position, and its right operand. */
  record Step(char operator, Expression operand, int position) {}

  /** {@code value}, {@code name=value} or {@code key: value}. */
  record Argument(@Nullable Name name, @Nullable Expression key, Expression value) {}
}
