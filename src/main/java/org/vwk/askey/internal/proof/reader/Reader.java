package org.vwk.askey.internal.proof.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.proof.terms.Atom;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Divisors;
import org.vwk.askey.internal.proof.terms.Factorials;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.Hypergeometric;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Product;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;
import org.vwk.syntax.internal.Expression;

/**
 * Gives a formula its form on a region, which shows too that it exists at every point there. Calls
 * have their canonical names, and all their arguments in order.
 */
public final class Reader {
  private final Forms forms;
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Region region;
  private final Map<String, Symbolic> bound;
  private final Divisors divisors;
  private final Factorials factorials;
  private final Exponentials exponentials;

  /** How many of the sums' and the inner index are in use. */
  private final int depth;

  /** The bound names are the statement's indices. */
  public Reader(Forms forms, Region region, Map<String, Symbolic> bound, Divisors divisors) {
    this(forms, region, bound, divisors, 0);
  }

  private Reader(
      Forms forms, Region region, Map<String, Symbolic> bound, Divisors divisors, int depth) {
    this.forms = forms;
    this.terms = forms.terms;
    this.symbols = forms.symbols;
    this.field = symbols.field;
    this.region = region;
    this.bound = bound;
    this.divisors = divisors;
    this.factorials = new Factorials(terms, region, divisors);
    this.exponentials = new Exponentials(terms, factorials);
    this.depth = depth;
  }

  public IndexForm read(Expression expression) {
    field.work().charge(1);
    if (expression instanceof Expression.Literal literal) {
      return of(field.of(literal.value()));
    }
    if (expression instanceof Expression.Name name) {
      Symbolic value = bound.get(name.name());
      return of(value == null ? field.symbol(name.name()) : value);
    }
    if (expression instanceof Expression.Negation negation) {
      return forms.multiply(terms.of(-1), read(negation.operand()));
    }
    if (expression instanceof Expression.Power power) {
      return IndexForm.of(exponentials.power(closed(power.base()), scalar(power.exponent())));
    }
    if (expression instanceof Expression.Chain chain) {
      IndexForm total = read(chain.first());
      for (Expression.Step step : chain.steps()) {
        total = apply(total, step.operator(), read(step.operand()));
      }
      return total;
    }
    if (expression instanceof Expression.Call call) {
      return call(call.name(), call.parts());
    }
    throw new Obstacle("a list or a text stands where a formula belongs");
  }

  /**
   * With a variable that tends to the point, or without one to infinity, as {@link Symbols#large}
   * grows. A rational function has the same limit from both sides; with a side, roots are allowed.
   */
  public Reader towards(String variable, @Nullable Expression point, Expression side) {
    Symbolic s = field.symbol(symbols.large);
    long sign = count(side).constant();
    if (!count(side).isConstant() || Math.abs(sign) > 1) {
      throw new Obstacle("the side of a limit depends on the indices");
    }
    if (sign != 0) {
      field.assumePositive(List.of(s));
    }
    // With a square, the variable's roots are rational.
    Symbolic far = sign == 0 ? s : field.multiply(field.of(sign), field.square(s));
    Symbolic value = point == null ? far : field.add(scalar(point), field.pow(far, -1));
    return with(variable, value, region, depth);
  }

  /** A formula that is whole at every point. */
  public Linear count(Expression expression) {
    return symbols.count(scalar(expression));
  }

  private IndexForm of(Symbolic value) {
    return IndexForm.of(terms.of(value));
  }

  private Combination closed(Expression expression) {
    return closed(read(expression));
  }

  private Combination closed(IndexForm form) {
    return new Sums(forms, region).closed(form);
  }

  private Symbolic scalar(Expression expression) {
    return factorials.scalar(closed(expression));
  }

  private List<Symbolic> scalars(List<Expression> expressions) {
    return expressions.stream().map(this::scalar).toList();
  }

  private List<Symbolic> list(Expression items) {
    return scalars(items.parts());
  }

  private IndexForm apply(IndexForm left, char operator, IndexForm right) {
    return switch (operator) {
      case '+' -> forms.add(left, right);
      case '-' -> forms.subtract(left, right);
      case '/' -> forms.multiply(factorials.reciprocal(closed(right)), left);
      default ->
          right.sums().isEmpty()
              ? forms.multiply(right.closed(), left)
              : forms.multiply(
                  closed(left), left.sums().isEmpty() ? right : IndexForm.of(closed(right)));
    };
  }

  private IndexForm call(String function, List<Expression> parts) {
    return switch (function) {
      case "sum" -> sum(name(parts.get(0)), count(parts.get(1)), count(parts.get(2)), parts.get(3));
      case "diff" -> derivative(parts);
      case "at" -> with(name(parts.get(1)), scalar(parts.get(2)), region, depth).read(parts.get(0));
      default -> IndexForm.of(closedCall(function, parts));
    };
  }

  private Combination closedCall(String function, List<Expression> parts) {
    Hypergeometric series = new Hypergeometric(terms, region, factorials);
    Expression first = parts.get(0);
    Expression last = parts.get(parts.size() - 1);
    return switch (function) {
      case "product" -> product(name(first), count(parts.get(1)), count(parts.get(2)), last);
      case "E" -> expectation(first);
      case "hyper" -> series.hyper(list(first), list(parts.get(1)), scalar(last));
      case "hyp2f1" ->
          series.hyper(scalars(parts.subList(0, 2)), scalars(parts.subList(2, 3)), scalar(last));
      case "series" ->
          series.series(
              count(first),
              (int) count(parts.get(1)).constant(),
              list(parts.get(2)),
              list(parts.get(3)),
              scalar(last));
      case "qhyper" ->
          new BasicSeries(terms, region, divisors)
              .of(list(first), list(parts.get(1)), scalar(parts.get(2)), scalar(last));
      case "limit", "integrate", "functional", "psi", "qpochhammer", "qbinomial" ->
          throw unknown(function);
      default -> {
        List<Symbolic> arguments = scalars(parts);
        Combination plain =
            new PlainFunctions(terms, region, factorials, exponentials).of(function, arguments);
        yield plain == null ? polynomial(function, arguments) : plain;
      }
    };
  }

  /** A polynomial of negative degree is zero. */
  private Combination polynomial(String name, List<Symbolic> arguments) {
    Symbolic x = arguments.get(arguments.size() > 1 ? 1 : 0);
    boolean atZero =
        field.isZero(x)
            || !symbols.indicesIn(x).isEmpty()
            || symbols.mentions(x, Derivative.MOVING);
    Families.Family family = Families.named(name, atZero).orElse(null);
    if (family == null && !name.equals("P")) {
      throw unknown(name);
    }
    Linear degree = symbols.count(arguments.get(0));
    if (!region.decide(degree)) {
      return Combination.ZERO;
    }
    if (family == null) {
      divisors.addNorm(degree);
      return terms.of(new Atom.Monic(degree, symbols.algebra.factored(x)));
    }
    Map<String, Symbolic> values = new HashMap<>();
    family.parameters().forEach(parameter -> values.put(parameter, arguments.get(values.size())));
    Divisors noted = family.divides() ? divisors : new Divisors(symbols, Map.of());
    return new Reader(forms, region, values, noted, depth).closed(family.formula());
  }

  /** Only the law's own polynomials are known to be orthogonal for every degree. */
  private Combination expectation(Expression body) {
    Symbolic x = field.symbol("(x)");
    Combination value = with("x", x, region, depth).closed(body);
    if (value.isZero()) {
      return value;
    }
    Product product = value.terms().keySet().iterator().next();
    List<Linear> degrees = new ArrayList<>();
    for (Atom atom : product.atoms().keySet()) {
      if (atom instanceof Atom.Monic monic && monic.x().equals(x)) {
        degrees.add(monic.degree());
      }
    }
    if (degrees.size() != product.atoms().size()
        || product.polynomialFactors() != 2
        || !value.equals(terms.of(new Product(Map.of(), product.atoms())))) {
      throw new Obstacle("an expectation is not that of P(m, x)*P(n, x)");
    }
    Linear gap = degrees.get(0).minus(degrees.get(degrees.size() - 1));
    return region.decideNonzero(gap) ? Combination.ZERO : terms.of(new Atom.Norm(degrees.get(0)));
  }

  private IndexForm derivative(List<Expression> parts) {
    String name = name(parts.get(1));
    Linear order = count(parts.get(2));
    Symbolic point =
        field.symbol(name).equals(bound.get(name)) && !symbols.isIndex(name)
            ? null
            : bound.get(name);
    if (!region.decide(order)
        || name.equals("pi")
        || bound.entrySet().stream()
            .anyMatch(
                other ->
                    !symbols.parametersIn(other.getValue()).isEmpty()
                        && !other.getValue().equals(field.symbol(other.getKey())))) {
      throw new Obstacle("a derivative is of a negative order, in pi, or inside a limit");
    }
    String variable = point == null ? name : Derivative.MOVING;
    Reader moving = with(name, field.symbol(variable), region, depth);
    if (point != null) {
      // A pole that cancels shows only at the point, and the conditions too are those there.
      read(parts.get(0));
      moving = new Reader(forms, region, moving.bound, new Divisors(symbols, Map.of()), depth);
    }
    IndexForm value = moving.read(parts.get(0));
    Derivative derivative = new Derivative(forms, variable);
    if (!order.isConstant()) {
      value = new Leibniz(forms, variable).of(closed(value), order, region, depth == 0);
    }
    for (int i = 0; order.isConstant() && i < Symbols.small(order.constant()); i++) {
      value = derivative.of(value, region);
    }
    return point == null
        ? value
        : IndexForm.of(derivative.at(closed(value), symbols.count(point), region));
  }

  private IndexForm sum(String k, Linear from, Linear to, Expression term) {
    try {
      return sum(k, 1, 0, from, to, term);
    } catch (Obstacle.Residue residue) {
      if (depth > 0 || !residue.index.equals(symbols.sumIndex)) {
        throw residue;
      }
      IndexForm total = IndexForm.ZERO;
      for (int r = 0; r < Symbols.small(residue.modulus); r++) {
        total = forms.add(total, sum(k, residue.modulus, r, from, to, term));
      }
      return total;
    }
  }

  /** Of the terms with k = m·j + r, as a sum over j or, inside another sum, as a series. */
  private IndexForm sum(String k, long m, long r, Linear from, Linear to, Expression term) {
    String j = depth == 0 ? symbols.sumIndex : symbols.innerIndex;
    Function<Linear, Symbolic> index = at -> symbols.of(at.times(m).plus(r));
    return forms.cut(
        j,
        from.plus(m - 1 - r).floor(m),
        to.plus(-r).floor(m),
        region,
        at -> with(k, index.apply(at), region, depth).read(term),
        (first, last, inner) -> {
          if (depth > 1) {
            throw new Obstacle("sums of unknown length are nested three deep");
          }
          Combination each = with(k, index.apply(Linear.of(j)), inner, depth + 1).closed(term);
          return depth == 0
              ? forms.sum(first, last, each)
              : new Sums(forms, region).asSeries(each, j, first, last, inner);
        });
  }

  private Combination product(String k, Linear from, Linear to, Expression term) {
    Linear length = to.minus(from).plus(1);
    if (length.isConstant()) {
      Combination product = terms.of(1);
      for (int j = 0; j < Symbols.small(length.constant()); j++) {
        product =
            terms.multiply(product, with(k, symbols.of(from.plus(j)), region, depth).closed(term));
      }
      return product;
    }
    if (!region.decide(length.plus(-1))) {
      return terms.of(1);
    }
    if (depth > 1) {
      throw new Obstacle("a product of unknown length is inside another");
    }
    Linear index = Linear.of(symbols.innerIndex);
    Region inner = region.and(index.minus(from)).and(to.minus(index));
    return factorials.product(with(k, symbols.of(index), inner, 2).scalar(term), from, length);
  }

  private Reader with(String name, Symbolic value, Region where, int deep) {
    Map<String, Symbolic> more = new HashMap<>(bound);
    more.put(name, value);
    return new Reader(forms, where, more, divisors, deep);
  }

  private static String name(Expression variable) {
    return ((Expression.Name) variable).name();
  }

  private static Obstacle unknown(String function) {
    return new Obstacle("no method here proves a formula with " + function + " for every index");
  }
}
