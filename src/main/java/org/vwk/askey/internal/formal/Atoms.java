package org.vwk.askey.internal.formal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Algebra;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Condition;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.syntax.internal.Brackets;

/**
 * The transcendental parts of one evaluation, each carried as a symbol whose name is its formula.
 *
 * <p>What is zero in these symbols is zero. The converse fails, since atoms may be related, so
 * neither a difference nor a condition in atoms shows anything until numbers have confirmed it.
 */
public final class Atoms {
  private static final String PI = "pi";
  private static final int SHORT_BITS = 4;

  /** What an atom is, of its argument a. */
  enum Kind {
    /** exp(a). */
    EXP,
    /** base^a. */
    POWER,
    /** tan(a/2). */
    ANGLE,
    /** Γ(a). */
    GAMMA
  }

  record Atom(Kind kind, Symbolic base, Symbolic argument, String name) {
    boolean contains(SymbolicArithmetic field, String symbol) {
      return Stream.of(base, argument).anyMatch(new Calculus(field, symbol)::occursIn);
    }
  }

  /** An atom has given way to a finer one, as exp(x) to exp(x/2). */
  private static final class Refined extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final SymbolicArithmetic field;
  private final boolean knowsPi;
  private final List<Atom> atoms = new ArrayList<>();
  private final List<Atom> refined = new ArrayList<>();
  private final List<String> inLimits = new ArrayList<>();

  /** The symbol {@code pi} may be the constant, or a symbol like any other. */
  public Atoms(SymbolicArithmetic field, boolean knowsPi) {
    this.field = field;
    this.knowsPi = knowsPi;
  }

  /** Evaluates under no conditions but its own, and anew until the atoms are fine enough. */
  public <R> R afresh(Supplier<R> evaluation) {
    refined.clear();
    while (true) {
      atoms.clear();
      field.assumeOnly(List.of());
      try {
        return evaluation.get();
      } catch (Refined again) {
        field.work().charge(1000);
      }
    }
  }

  /** Is undecided as soon as an atom depends on the variable, but for gammas, which may cancel. */
  public <R> R algebraicIn(String variable, Supplier<R> evaluation) {
    inLimits.add(variable);
    try {
      return evaluation.get();
    } finally {
      inLimits.remove(inLimits.size() - 1);
    }
  }

  public boolean knowsPi() {
    return knowsPi;
  }

  Symbolic pi() {
    return field.symbol(PI);
  }

  boolean isPi(Symbolic value) {
    return knowsPi && value.equals(pi());
  }

  Symbolic gamma(Symbolic argument) {
    return use(atom(Kind.GAMMA, field.one(), argument));
  }

  /** An atom, and how many times its argument goes into the term: a whole number. */
  Multiple measure(Kind kind, Symbolic base, Multiple term) {
    Symbolic whole = field.multiply(field.of(term.times()), term.unit());
    // Numbers such as 0.123 and 1 share no unit, or their powers would be of a high degree.
    boolean isNumber = field.asRational(term.unit()).isPresent() || isPi(term.unit());
    for (Atom known : Lists.concat(refined, atoms)) {
      Optional<Rational> ratio =
          known.kind() == kind && field.isZero(field.subtract(known.base(), base))
              ? field.asRational(unrecorded(() -> field.divide(whole, known.argument())))
              : Optional.empty();
      ratio =
          ratio.filter(
              r -> !isNumber || r.numerator().abs().max(r.denominator()).bitLength() <= SHORT_BITS);
      if (ratio.isPresent() && !ratio.get().isInteger()) {
        refined.remove(known);
        refined.add(atom(kind, base, share(known.argument(), ratio.get())));
        throw new Refined();
      }
      if (ratio.isPresent()) {
        return new Multiple(ratio.get(), use(known));
      }
    }
    Rational times =
        isNumber ? Rational.of(term.times().signum()) : Rational.of(term.times().numerator());
    return new Multiple(times, use(atom(kind, base, field.divide(whole, field.of(times)))));
  }

  private Symbolic share(Symbolic unit, Rational times) {
    return field.divide(unit, field.of(Rational.of(times.denominator())));
  }

  private Atom atom(Kind kind, Symbolic base, Symbolic argument) {
    String name =
        switch (kind) {
          case EXP -> "exp(" + field.text(argument) + ")";
          case POWER -> "(" + bracketed(base) + "^" + bracketed(argument) + ")";
          case ANGLE -> "tan(" + half(argument) + ")";
          case GAMMA -> "gamma(" + field.text(argument) + ")";
        };
    return new Atom(kind, base, argument, name);
  }

  private String half(Symbolic angle) {
    return field.text(field.divide(angle, field.of(2)));
  }

  private String bracketed(Symbolic value) {
    return Brackets.unlessWord(field.text(value));
  }

  private Symbolic use(Atom atom) {
    for (String variable : inLimits) {
      if (atom.kind() != Kind.GAMMA && atom.contains(field, variable)) {
        throw new UndecidedException(
            "cannot take this limit: it is neither algebraic nor a power series in its variable");
      }
    }
    if (atoms.stream().noneMatch(known -> known.name().equals(atom.name()))) {
      atoms.add(atom);
    }
    if (atom.kind() == Kind.EXP || atom.kind() == Kind.POWER) {
      field.assumePositive(List.of(field.symbol(atom.name())));
    }
    return field.symbol(atom.name());
  }

  /** Does work whose conditions are known to be met, or are recorded elsewhere. */
  <R> R unrecorded(Supplier<R> work) {
    List<Condition> before = field.conditions();
    R result = work.get();
    field.assumeOnly(before);
    return result;
  }

  /** Directly or through other atoms, which come before them. */
  List<Atom> dependingOn(String variable) {
    List<Atom> found = new ArrayList<>();
    for (Atom atom : atoms) {
      if (atom.contains(field, variable)
          || found.stream().anyMatch(inner -> atom.contains(field, inner.name()))) {
        found.add(atom);
      }
    }
    return found;
  }

  /** Drops the gammas of a variable from the conditions, if they have cancelled in the value. */
  public boolean cancelIn(PowerSeries value, String variable) {
    for (Atom atom : dependingOn(variable)) {
      Calculus calculus = new Calculus(field, atom.name());
      if (value.parts().anyMatch(calculus::occursIn) || areRestricted(List.of(atom.name()))) {
        return false;
      }
      calculus.leaveAt(field.zero(), field.one());
    }
    forget(variable);
    return true;
  }

  /** A product of π and of atoms that are never zero; a value that has one term is its multiple. */
  public Symbolic unitOf(Symbolic value) {
    Algebra algebra = new Algebra(field);
    Symbolic unit = field.one();
    for (String name : names()) {
      Symbolic atom = field.symbol(name);
      if (named(atom).filter(known -> known.kind() == Kind.ANGLE).isEmpty()) {
        boolean root = isPi(atom) && algebra.isUnderRoot(value, name);
        unit = field.multiply(unit, root ? field.sqrt(atom) : field.one());
        unit =
            field.multiply(
                unit, field.pow(atom, (int) algebra.growth(field.divide(value, unit), name)));
      }
    }
    return unit;
  }

  Optional<Atom> named(Symbolic symbol) {
    return atoms.stream().filter(atom -> field.symbol(atom.name()).equals(symbol)).findFirst();
  }

  public boolean occurIn(Symbolic value) {
    return atoms.stream().anyMatch(atom -> new Calculus(field, atom.name()).occursIn(value));
  }

  public boolean dependOn(String variable) {
    return !dependingOn(variable).isEmpty();
  }

  /** For a variable that has gone out of use. */
  public void forget(String variable) {
    atoms.removeAll(dependingOn(variable));
  }

  /** The symbols that are not free, but stand for the atoms in use and for π. */
  public List<String> names() {
    Stream<String> pi = Stream.of(PI).filter(name -> knowsPi && field.symbols().contains(name));
    return Stream.concat(pi, atoms.stream().map(Atom::name)).toList();
  }

  /** The atom, such as tan(t/2), through which alone the symbol enters sines and cosines. */
  public Optional<String> angleOf(String symbol) {
    List<Atom> found = dependingOn(symbol);
    return found.stream()
        .filter(atom -> found.size() == 1 && atom.kind() == Kind.ANGLE)
        .filter(atom -> isMultiple(atom.argument(), symbol))
        .map(Atom::name)
        .findFirst();
  }

  private boolean isMultiple(Symbolic value, String symbol) {
    List<Multiple> terms = Multiple.termsOf(field, value);
    return terms.size() == 1 && terms.get(0).unit().equals(field.symbol(symbol));
  }

  /** The arguments of gamma, which must keep off its poles. */
  public List<Symbolic> gammaArguments() {
    return atoms.stream().filter(atom -> atom.kind() == Kind.GAMMA).map(Atom::argument).toList();
  }

  /** What the sides need beyond the arithmetic's conditions: that these atoms are finite. */
  public List<String> conditions() {
    List<String> lines = new ArrayList<>();
    for (Atom atom : atoms) {
      if (atom.kind() == Kind.GAMMA && field.asSurd(atom.argument()).isEmpty()) {
        lines.add("1/" + atom.name() + " != 0");
      } else if (atom.kind() == Kind.ANGLE && new Calculus(field, atom.name()).isRestricted()) {
        // Elsewhere the sides are continuous at the tangent's pole.
        lines.add("cos(" + half(atom.argument()) + ") != 0");
      }
    }
    return lines;
  }

  /** Whether a present condition that is no truism speaks of any of those atoms. */
  public boolean areRestricted(List<String> names) {
    return !names.isEmpty()
        && field.conditionsText().stream()
            .filter(line -> !truisms().contains(line))
            .map(line -> line.replace(" ", ""))
            .anyMatch(
                line -> names.stream().anyMatch(name -> line.contains(name.replace(" ", ""))));
  }

  /** The conditions on these atoms, and on π, that are true by their nature. */
  public List<String> truisms() {
    List<String> lines = new ArrayList<>(knowsPi ? List.of("pi > 0", "pi != 0") : List.of());
    for (Atom atom : atoms) {
      if (atom.kind() != Kind.ANGLE) {
        lines.add(atom.name() + " != 0");
      }
      if (atom.kind() == Kind.EXP || atom.kind() == Kind.POWER) {
        lines.add(atom.name() + " > 0");
      }
    }
    return lines;
  }
}
