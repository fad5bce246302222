package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.vwk.arithmetic.Rational;

/** Writes the conditions as few inequalities: bounds, signs, and then what must not vanish. */
final class ConditionText {
  private final SymbolicArithmetic field;
  private final Assumptions assumptions;
  private final Bounds bounds;
  private final Printer printer;

  ConditionText(SymbolicArithmetic field) {
    this.field = field;
    this.assumptions = field.assumptions();
    this.bounds = assumptions.bounds();
    this.printer = new Printer(field);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    Bounds closed = new Bounds(field.work());
    Set<String> onValues = new LinkedHashSet<>();
    for (Condition condition : assumptions.conditions()) {
      Symbolic value = condition.value();
      if (value != null && condition.positive()) {
        onValues.add(field.text(value).replace(" ", "") + " > 0");
      } else if (value != null
          && condition.kind() == Condition.Kind.NON_NEGATIVE
          && !new SymbolDomain(field).isNonNegative(value)
          && !narrows(closed, value)) {
        onValues.add(field.text(value).replace(" ", "") + " >= 0");
      }
    }
    for (String name : new TreeSet<>(field.symbols())) {
      int v = field.variable(name);
      bound(name + " >", bounds.lower(v), closed.lower(v), 1).ifPresent(lines::add);
      bound(name + " <", bounds.upper(v), closed.upper(v), -1).ifPresent(lines::add);
    }
    Set<Integer> nonzero = new LinkedHashSet<>();
    Set<FactorSet> positive = new LinkedHashSet<>();
    for (Condition condition : assumptions.conditions()) {
      nonzero.addAll(condition.product().factors());
      if (condition.positive()) {
        positive.addAll(separate(condition.product()));
      }
    }
    positive.forEach(product -> nonzero.removeAll(product.factors()));
    for (FactorSet product : List.copyOf(positive)) {
      if (product.factors().size() == 1 && follows(signed(product), positive, product)) {
        positive.remove(product);
      }
    }
    positive.stream()
        .map(printer::text)
        .sorted(Printer.SHORTEST_FIRST)
        .forEach(left -> lines.add(left + " > 0"));
    lines.addAll(onValues);
    int firstNonzero = lines.size();
    for (int factor : nonzero) {
      Polynomial polynomial = field.factors.get(factor);
      if (!follows(polynomial, positive, FactorSet.EMPTY)
          && !follows(negate(polynomial), positive, FactorSet.EMPTY)) {
        lines.add(printer.text(FactorSet.of(factor)) + " != 0");
      }
    }
    lines.subList(firstNonzero, lines.size()).sort(Printer.SHORTEST_FIRST);
    return List.copyOf(lines);
  }

  /** Takes in that the value is not negative, if that bounds a symbol. */
  private boolean narrows(Bounds closed, Symbolic value) {
    Fraction only = value.rootless;
    if (only == null || only.powers().size() != 1 || !only.powers().containsValue(1)) {
      return false;
    }
    Polynomial factor = field.factors.get(only.powers().firstKey());
    if (Bounds.isBound(factor)) {
      closed.narrow(factor, only.constant().signum());
    }
    return Bounds.isBound(factor);
  }

  /** The narrower of an open and a closed bound on one side. */
  private static Optional<String> bound(
      String start, Optional<Rational> open, Optional<Rational> closed, int side) {
    return closed
        .filter(end -> open.isEmpty() || side * end.compareTo(open.get()) > 0)
        .map(end -> start + "= " + end)
        .or(() -> open.map(end -> start + " " + end));
  }

  /** Each factor whose sign is known, turned positive, and the product of the others. */
  private List<FactorSet> separate(FactorSet product) {
    List<FactorSet> parts = new ArrayList<>();
    FactorSet rest = product;
    for (int factor : product.factors()) {
      int sign = assumptions.sign(FactorSet.of(factor));
      if (sign != 0) {
        parts.add(FactorSet.of(factor).times(FactorSet.ofSign(sign)));
        rest = rest.times(parts.get(parts.size() - 1));
      }
    }
    if (!rest.isConstant()) {
      parts.add(rest);
    }
    return parts;
  }

  /** Whether the bounds make it positive, or make it exceed one of the other positive factors. */
  private boolean follows(Polynomial polynomial, Set<FactorSet> positive, FactorSet except) {
    if (bounds.signOf(polynomial).equals(new Bounds.Sign(1, true))) {
      return true;
    }
    return polynomial.degree() == 1
        && positive.stream()
            .filter(other -> !other.equals(except) && other.factors().size() == 1)
            .map(this::signed)
            .filter(other -> other.degree() == 1 && other.variables().size() > 1)
            .anyMatch(
                other -> bounds.signOf(polynomial.add(negate(other), field.work())).sign() > 0);
  }

  private Polynomial signed(FactorSet single) {
    Polynomial factor = field.factors.get(single.last());
    return single.hasMinus() ? negate(factor) : factor;
  }

  private Polynomial negate(Polynomial polynomial) {
    return polynomial.scale(BigInteger.ONE.negate(), field.work());
  }
}
