package org.vwk.askey.internal.proof.terms;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/** What a statement divides by that depends on its parameters: the conditions of a proof. */
public final class Divisors {
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Map<String, Linear> indices;
  private final Set<String> found = new LinkedHashSet<>();

  /** The statement's indices are given in terms of the present ones. */
  public Divisors(Symbols symbols, Map<String, Linear> indices) {
    this.symbols = symbols;
    this.field = symbols.field;
    this.indices = indices;
  }

  /** As formulas in the statement's own indices. */
  public List<String> formulas() {
    return List.copyOf(found);
  }

  void add(Product product, Symbolic coefficient) {
    product.bases().values().forEach(this::add);
    add(coefficient);
    for (Map.Entry<Atom, Integer> atom : product.atoms().entrySet()) {
      if (atom.getKey() instanceof Atom.Norm norm) {
        addNorm(norm.degree());
      } else if (atom.getValue() < 0 && atom.getKey() instanceof Atom.Gamma start) {
        addRisings(symbols.of(start.at()), product);
      }
    }
  }

  void add(Symbolic value) {
    symbols.numerator(value).keySet().forEach(this::addFactor);
  }

  void addGamma(Symbolic at) {
    settled(at).ifPresent(value -> found.add("1/gamma(" + text(value) + ")"));
  }

  public void addBasic(Symbolic start, Linear count) {
    String q = Objects.requireNonNull(symbols.q).name();
    if (!count.equals(Linear.of(0))) {
      found.add("qpochhammer(" + text(start) + "," + q + "," + text(symbols.of(count)) + ")");
    }
  }

  /** The law has a polynomial of that degree where this is not zero. */
  public void addNorm(Linear degree) {
    found.add("E[P(" + text(symbols.of(degree)) + ",x)^2]");
  }

  /** In a limit, it is enough that the leading coefficient is not zero. */
  private void addFactor(Symbolic factor) {
    List<String> parameters = symbols.parametersIn(factor);
    if (parameters.contains(symbols.large)) {
      add(Limits.leading(symbols, factor));
    } else if (symbols.hasPowerToIndex(factor) || (!parameters.isEmpty() && !isTurn(factor))) {
      found.add(text(factor));
    }
  }

  /** That is never zero. */
  private boolean isTurn(Symbolic factor) {
    String first = symbols.parametersIn(factor).get(0);
    return Symbols.isTurn(first) && factor.equals(field.symbol(first));
  }

  /** The product has (start)<sub>k</sub> for a factor where it has Γ(start + k)/Γ(start). */
  private void addRisings(Symbolic start, Product product) {
    for (Map.Entry<Atom, Integer> atom : product.atoms().entrySet()) {
      if (atom.getValue() > 0 && atom.getKey() instanceof Atom.Gamma end) {
        symbols
            .whole(field.subtract(symbols.of(end.at()), start))
            .filter(k -> k.isConstant() || k.slopes().values().stream().anyMatch(s -> s > 0))
            .ifPresent(count -> addRising(start, count));
      }
    }
  }

  void addRising(Symbolic start, Linear count) {
    settled(start)
        .ifPresent(
            value -> found.add("pochhammer(" + text(value) + "," + text(symbols.of(count)) + ")"));
  }

  /**
   * What must keep off the poles for a factorial's argument, if that depends on the parameters. In
   * a limit it is what the argument tends to, since at a pole the limit may be another. The
   * argument must also go on varying, so as not to stay at one.
   */
  private Optional<Symbolic> settled(Symbolic argument) {
    Symbolic value = argument;
    if (symbols.mentions(argument, symbols.large)) {
      add(new Calculus(field, symbols.large).derivative(argument));
      if (symbols.algebra.growth(argument, symbols.large) != 0) {
        return Optional.empty();
      }
      List<Symbolic> parts = symbols.algebra.cleared(List.of(argument, field.one()));
      value =
          field.divide(
              Limits.leading(symbols, parts.get(0)), Limits.leading(symbols, parts.get(1)));
    }
    return Optional.of(value).filter(v -> !symbols.parametersIn(v).isEmpty());
  }

  /** An index that went by its residues is m·n + r, in terms of the present n. */
  private String text(Symbolic value) {
    Symbolic original = value;
    for (String index : symbols.indicesIn(value)) {
      Linear form = indices.getOrDefault(index, Linear.of(index));
      if (!form.equals(Linear.of(index))) {
        if (symbols.hasPowerToIndex(value)) {
          throw new Obstacle("a q-series goes by the remainders of an index");
        }
        Symbolic present =
            field.divide(
                symbols.plus(field.symbol(index), -form.constant()), field.of(form.slope(index)));
        original = symbols.at(original, index, present);
      }
    }
    return field.text(original).replace(" ", "");
  }
}
