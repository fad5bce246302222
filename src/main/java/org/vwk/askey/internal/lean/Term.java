package org.vwk.askey.internal.lean;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;

/**
 * A formula as Lean will read it. A whole term, such as a degree, is made of numbers, indices and
 * operations; it enters the field through a cast. A user's name is printed in Lean's quotes.
 */
record Term(Kind kind, String name, List<Term> parts) {
  /** The field's name. No formula can hold this letter. */
  static final String FIELD = "𝔽";

  static final Term ZERO = number(0);
  static final Term ONE = number(1);
  static final Term MINUS_ONE = number(-1);

  private static final int ATOM = 5;

  /** What the name and the parts are. */
  enum Kind {
    NUMBER,
    SYMBOL,
    INDEX,
    CAST,
    /** One of {@code + - * /}, and two operands. */
    OPERATION,
    NEGATION,
    /** A natural number, and the base. */
    FIXED_POWER,
    /** A function, its whole argument, and the others. A power is one. */
    CALL,
    /** The index, the two ends and the summand. */
    SUM,
    /** The variable, and the function. */
    DIFF
  }

  static Term of(Kind kind, String name, Term... parts) {
    return new Term(kind, name, List.of(parts));
  }

  static Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  static Term number(BigInteger value) {
    Term size = of(Kind.NUMBER, value.abs().toString());
    return value.signum() < 0 ? size.negated() : size;
  }

  static Term number(Rational value) {
    Term above = number(value.numerator());
    return value.isInteger() ? above : above.with('/', number(value.denominator()));
  }

  static Term of(Linear form) {
    Term sum = number(form.constant());
    for (String name : form.slopes().keySet()) {
      long size = Math.abs(form.slope(name));
      Term multiple = size == 1 ? index(name) : number(size).with('*', index(name));
      boolean positive = form.slope(name) > 0;
      sum = positive && sum.equals(ZERO) ? multiple : sum.with(positive ? '+' : '-', multiple);
    }
    return sum;
  }

  static Term index(String name) {
    return of(Kind.INDEX, name);
  }

  static String quoted(String name) {
    return "«" + name + "»";
  }

  Term with(char operator, Term right) {
    return of(Kind.OPERATION, String.valueOf(operator), this, right);
  }

  Term negated() {
    return of(Kind.NEGATION, "", this);
  }

  Term cast() {
    return of(Kind.CAST, "", this);
  }

  Term part(int i) {
    return parts.get(i);
  }

  Term withPart(int i, Term part) {
    List<Term> changed = new ArrayList<>(parts);
    changed.set(i, part);
    return new Term(kind, name, changed);
  }

  BigInteger number() {
    return new BigInteger(name);
  }

  /** Its value, if it is plainly whole and linear. */
  Optional<Linear> asLinear() {
    return switch (kind) {
      case NUMBER ->
          Optional.of(number()).filter(n -> n.bitLength() < 32).map(n -> Linear.of(n.longValue()));
      case INDEX -> Optional.of(Linear.of(name));
      case CAST -> part(0).asLinear();
      case NEGATION -> part(0).asLinear().map(value -> value.times(-1));
      case OPERATION ->
          part(0).asLinear().flatMap(a -> part(1).asLinear().flatMap(b -> apply(a, b)));
      default -> Optional.empty();
    };
  }

  private Optional<Linear> apply(Linear a, Linear b) {
    if (is("*") && (a.isConstant() || b.isConstant())) {
      return Optional.of(a.isConstant() ? b.times(a.constant()) : a.times(b.constant()));
    }
    return Optional.ofNullable(is("+") ? a.plus(b) : is("-") ? a.minus(b) : null);
  }

  /** Of a term that is known to be linear. */
  Linear linear() {
    return asLinear().orElseThrow();
  }

  /** The difference of two linear terms. */
  Linear above(Term lower) {
    return linear().minus(lower.linear());
  }

  boolean isMultiplicative() {
    return is("*") || is("/");
  }

  boolean is(String operatorOrFunction) {
    return (kind == Kind.OPERATION || kind == Kind.CALL) && name.equals(operatorOrFunction);
  }

  /** How many of the first parts are whole. */
  int wholeParts() {
    return switch (kind) {
      case CAST, CALL -> 1;
      case SUM -> 2;
      default -> 0;
    };
  }

  /** This term and all inside it, outermost first. */
  Stream<Term> all() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Term::all));
  }

  Stream<String> symbols() {
    return all().filter(t -> t.kind == Kind.SYMBOL || t.kind == Kind.DIFF).map(Term::name);
  }

  /** No index hides another or a symbol, so a name stands for one thing. */
  boolean mentions(String variable) {
    return all().anyMatch(t -> t.isVariable() && t.name.equals(variable));
  }

  private boolean isVariable() {
    return kind == Kind.SYMBOL || kind == Kind.INDEX || kind == Kind.DIFF;
  }

  Term replace(String variable, Term value) {
    return replace(Map.of(variable, value));
  }

  Term replace(Map<String, Term> values) {
    if (kind == Kind.SYMBOL || kind == Kind.INDEX) {
      return values.getOrDefault(name, this);
    }
    return new Term(kind, name, parts.stream().map(part -> part.replace(values)).toList());
  }

  /** That it stands in the way of a proof, for a reason that ends in its text. */
  Obstacle obstacle(String reason) {
    return new Obstacle(reason + toString().replaceAll("[«»]", ""));
  }

  /** As a whole argument of a function. */
  String whole() {
    return inside(ATOM);
  }

  /** As an argument in the field, from which Lean can tell the field. */
  String argument() {
    return showsField() ? inside(ATOM) : typed();
  }

  /** Where nothing else tells Lean the field. */
  String typed() {
    return showsField() ? toString() : "(" + this + " : " + FIELD + ")";
  }

  /** A sum's summand, or what a derivative is of, as a function. */
  String function() {
    Term body = part(parts.size() - 1);
    return "(fun (%s : %s) => %s)"
        .formatted(
            body.mentions(name) ? quoted(name) : "_",
            kind == Kind.SUM ? "Int" : FIELD,
            body.typed());
  }

  private boolean showsField() {
    return switch (kind) {
      case NUMBER, INDEX -> false;
      case OPERATION, NEGATION -> parts.stream().anyMatch(Term::showsField);
      default -> true;
    };
  }

  private int precedence() {
    return switch (kind) {
      case OPERATION -> is("+") || is("-") ? 0 : 1;
      case NEGATION -> 2;
      case FIXED_POWER -> 3;
      case CALL -> is("power") ? 3 : is("factorial") ? ATOM : 4;
      case SUM, DIFF -> 4;
      default -> ATOM;
    };
  }

  private String inside(int precedence) {
    return precedence() < precedence ? "(" + this + ")" : toString();
  }

  private String call() {
    Term n = part(0);
    String rest = parts.stream().skip(1).map(Term::argument).collect(joining(" "));
    return switch (name) {
      case "power" ->
          rest + " ^ " + (n.all().anyMatch(Term::isVariable) ? n.whole() : "(" + n + " : Int)");
      case "factorial" -> "(factorial " + n.whole() + " : " + FIELD + ")";
      case "pochhammer", "binomial" -> name + " " + rest + " " + n.whole();
      default -> name + " " + n.whole() + " " + rest;
    };
  }

  @Override
  public String toString() {
    return switch (kind) {
      case NUMBER -> name;
      case SYMBOL, INDEX -> quoted(name);
      case CAST ->
          "(%s : %s)"
              .formatted(part(0).kind == Kind.INDEX ? part(0) : "(" + part(0) + " : Int)", FIELD);
      case OPERATION ->
          part(0).inside(precedence()) + " " + name + " " + part(1).inside(precedence() + 1);
      case NEGATION -> "-" + part(0).inside(3);
      case FIXED_POWER -> part(0).argument() + " ^ " + name;
      case CALL -> call();
      case SUM -> "sum " + part(0).whole() + " " + part(1).whole() + " " + function();
      case DIFF -> "diff " + function() + " " + quoted(name);
    };
  }
}
