package org.vwk.askey.internal.lean;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.internal.symbolic.Algebra;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.lean.LeanRule.Rewrite;
import org.vwk.askey.internal.lean.Term.Kind;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;

/**
 * Computes terms as fractions in independent atoms, and writes the lines by which Lean's kernel
 * does the same: see proofs-lean/Vwk/Ratio.lean.
 */
final class Reducer {
  private static final String ATOMS = "atoms₀";
  private static final int MOST_LINES = 300;
  private static final int DEEPEST = 100;

  /** The kernel recurses once for each term, and the WebAssembly build has a small stack. */
  private static final int MOST_TERMS = 100;

  /** A term's value, and the proof of {@code Ratio} for it. */
  private record Reduced(String proof, Symbolic value) {}

  private final SymbolicArithmetic field;
  private final PinnedRegion region;
  private final NonzeroProofs nonzero;
  private final Algebra algebra;
  private final Lowering lowering;
  private final List<Term> atoms = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final Map<Term, Reduced> known = new LinkedHashMap<>();
  private int depth;

  Reducer(Case where, Floors floors) {
    this.field = where.field();
    this.algebra = new Algebra(field);
    this.region = where.region();
    this.nonzero = new NonzeroProofs(this, where);
    this.lowering = new Lowering(this, nonzero, where, floors);
  }

  /** A name of ours. No formula can hold a subscript. */
  static String numbered(String stem, int number) {
    StringBuilder name = new StringBuilder(stem);
    Integer.toString(number).chars().forEach(digit -> name.append((char) ('₀' + digit - '0')));
    return name.toString();
  }

  static String lemma(Term operation) {
    return List.of("add", "sub", "mul", "div").get("+-*/".indexOf(operation.name()));
  }

  List<Term> atoms() {
    return atoms;
  }

  /** The tactics that prove two terms of equal value equal. */
  List<String> proof(Term left, Term right) {
    String last = "exact " + equality(left, right);
    List<String> all = new ArrayList<>();
    String list = atoms.stream().map(Term::toString).collect(joining(", ", "[", "]"));
    all.add("let " + ATOMS + " : List " + Term.FIELD + " := " + list);
    all.addAll(lines);
    all.add(last);
    return all;
  }

  Symbolic value(Term term) {
    return reduce(term).value();
  }

  boolean equal(Term a, Term b) {
    return a.equals(b) || field.isZero(value(a.with('-', b)));
  }

  Optional<Rational> constant(Term term) {
    return field.asRational(value(term));
  }

  String equality(Term a, Term b) {
    return "(Ratio.eq %s %s (by decide +kernel))".formatted(reduce(a).proof(), reduce(b).proof());
  }

  private Reduced reduce(Term term) {
    field.work().charge(1);
    Reduced reduced = computed(term);
    // A product is kept in factors here, and only a sum shows what the kernel will meet.
    if (algebra.size(field.add(reduced.value(), field.one())) > MOST_TERMS) {
      throw new Obstacle("Lean would have to expand a polynomial of over " + MOST_TERMS + " terms");
    }
    return reduced;
  }

  private Reduced computed(Term term) {
    return switch (term.kind()) {
      case NUMBER ->
          new Reduced(
              "(Ratio.num " + ATOMS + " " + term + ")", field.of(Rational.of(term.number())));
      case NEGATION -> {
        Reduced operand = reduce(term.part(0));
        yield new Reduced(operand.proof() + ".neg", field.negate(operand.value()));
      }
      case FIXED_POWER -> {
        Reduced base = reduce(term.part(0));
        yield new Reduced(
            "(" + base.proof() + ".pow " + term.name() + ")",
            field.pow(base.value(), Integer.parseInt(term.name())));
      }
      case OPERATION -> operation(term);
      default -> known.containsKey(term) ? known.get(term) : named(term);
    };
  }

  private Reduced operation(Term term) {
    Reduced left = reduce(term.part(0));
    Reduced right = reduce(term.part(1));
    String proof = "(" + left.proof() + "." + lemma(term) + " " + right.proof();
    if (term.is("/")) {
      if (field.isZero(right.value())) {
        throw term.part(1).obstacle("at some indices it would divide by zero: ");
      }
      return new Reduced(
          proof + " " + nonzero.require(term.part(1)) + ")",
          field.divide(left.value(), right.value()));
    }
    Symbolic second = term.is("-") ? field.negate(right.value()) : right.value();
    return new Reduced(
        proof + ")",
        term.is("*") ? field.multiply(left.value(), second) : field.add(left.value(), second));
  }

  private Reduced named(Term term) {
    if (lines.size() > MOST_LINES || ++depth > DEEPEST) {
      throw new Obstacle(
          "its degrees or parameters lie too far apart: a case passes " + MOST_LINES + " steps");
    }
    Reduced reduced = term.kind() == Kind.CAST ? cast(term) : rewritten(term);
    depth--;
    String name = numbered("r", lines.size() + 1);
    lines.add("have " + name + " := " + reduced.proof());
    Reduced result = new Reduced(name, reduced.value());
    known.put(term, result);
    return result;
  }

  private Reduced cast(Term term) {
    Linear value = region.value(term.part(0));
    String whole = term.part(0).whole();
    if (value.isConstant()) {
      return new Reduced(
          "Ratio.constant %s %s %s (by omega)".formatted(ATOMS, whole, Term.of(value).whole()),
          field.of(value.constant()));
    }
    String name = value.slopes().firstKey();
    Term index = Term.index(name);
    if (term.part(0).equals(index)) {
      return atom(term);
    }
    long slope = value.slope(name);
    Reduced first = reduce(index.cast());
    Reduced rest = reduce(Term.of(value.substitute(name, Linear.of(0))).cast());
    return new Reduced(
        "Ratio.linear %s %s %s %s (by omega)"
            .formatted(whole, Term.number(slope).whole(), first.proof(), rest.proof()),
        field.add(field.multiply(field.of(slope), first.value()), rest.value()));
  }

  private Reduced rewritten(Term term) {
    Optional<Rewrite> rewrite =
        switch (term.kind()) {
          case SYMBOL -> Optional.empty();
          case DIFF -> Optional.of(LeanDerivative.of(term, region));
          default ->
              List.copyOf(known.keySet()).stream()
                  .filter(other -> alike(term, other))
                  .findFirst()
                  .map(other -> respelt(term, other))
                  .or(() -> lowering.next(term));
        };
    if (rewrite.isEmpty()) {
      return atom(term);
    }
    Reduced result = reduce(rewrite.get().result());
    return new Reduced(
        "Ratio.rewrite " + rewrite.get().proof() + " " + result.proof(), result.value());
  }

  private Reduced atom(Term term) {
    atoms.add(term);
    return new Reduced(
        "Ratio.atom %s %s %s rfl".formatted(ATOMS, atoms.size() - 1, term.argument()),
        field.symbol("v" + atoms.size()));
  }

  boolean alike(Term a, Term b) {
    return a.kind() == b.kind()
        && a.name().equals(b.name())
        && IntStream.range(0, a.parts().size())
            .allMatch(
                i ->
                    i < a.wholeParts()
                        ? region.value(a.part(i)).equals(region.value(b.part(i)))
                        : a.kind() == Kind.SUM
                            ? a.part(i).equals(b.part(i))
                            : equal(a.part(i), b.part(i)));
  }

  /** Rewrites a function's value to the same with its arguments written differently. */
  Rewrite respelt(Term term, Term other) {
    Term pattern = term;
    StringBuilder binders = new StringBuilder();
    List<String> equalities = new ArrayList<>();
    for (int i = 0; i < term.parts().size(); i++) {
      Term from = term.part(i);
      Term to = other.part(i);
      boolean whole = i < term.wholeParts();
      if (!from.equals(to)) {
        String name = numbered("a₀", i);
        pattern = pattern.withPart(i, Term.of(whole ? Kind.INDEX : Kind.SYMBOL, name));
        binders.append(" (%s : %s)".formatted(Term.quoted(name), whole ? "Int" : Term.FIELD));
        equalities.add(
            whole ? "(by omega : (" + from + " : Int) = " + to + ")" : equality(from, to));
      }
    }
    String proof = "(Eq.refl fun" + binders + " => " + pattern + ")";
    for (String equality : equalities) {
      proof = "(congr " + proof + " " + equality + ")";
    }
    return new Rewrite(proof, other);
  }
}
