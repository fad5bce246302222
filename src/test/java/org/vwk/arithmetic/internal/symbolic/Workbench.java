package org.vwk.arithmetic.internal.symbolic;

import java.util.List;
import org.vwk.syntax.Scalar;

/** One symbolic arithmetic, fed with text. */
final class Workbench {
  final SymbolicArithmetic field = new SymbolicArithmetic(Work.USUAL_MILLIONS_OF_STEPS);

  /** With the expressions of a list, which may be null, taken to be positive. */
  static Workbench assuming(String positive) {
    Workbench bench = new Workbench();
    if (positive != null) {
      bench.assume(positive);
    }
    return bench;
  }

  void assume(String positive) {
    field.assumePositive(values(positive));
  }

  List<Symbolic> values(String list) {
    return Scalar.parseList(list).stream().map(each -> each.in(field)).toList();
  }

  Symbolic value(String expression) {
    return Scalar.parse(expression).in(field);
  }

  String text(String expression) {
    return field.text(value(expression));
  }

  String conditions() {
    return String.join(", ", field.conditionsText());
  }

  boolean equal(Symbolic value, String expression) {
    return field.isZero(field.subtract(value, value(expression)));
  }

  /**
   * Multiplies out an expression in integers and the letters a to e, which are variables 0 to 4.
   */
  static Polynomial polynomial(String expression) {
    Workbench bench = new Workbench();
    List.of("a", "b", "c", "d", "e").forEach(bench.field::symbol);
    Fraction fraction = bench.value(expression).terms.getOrDefault(Root.ONE, Fraction.ZERO);
    return bench.field.fractions.expanded(fraction);
  }

  /** 1 + v + … + v^(terms − 1). */
  static Polynomial geometric(int variable, int terms) {
    Work work = new Work(Work.USUAL_MILLIONS_OF_STEPS);
    if (terms == 1) {
      return Polynomial.ONE;
    }
    Polynomial v = Polynomial.variable(variable);
    Polynomial half = geometric(variable, terms / 2);
    Polynomial even = half.add(half.timesPower(v, terms / 2, work), work);
    return terms % 2 == 0 ? even : even.multiply(v, work).add(Polynomial.ONE, work);
  }
}
