package org.vwk.askey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Calculus;
import org.vwk.arithmetic.internal.symbolic.Point;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.formal.Atoms;
import org.vwk.askey.internal.formal.Complex;
import org.vwk.askey.internal.formal.PowerSeries;
import org.vwk.askey.internal.formal.PowerSeriesArithmetic;
import org.vwk.askey.internal.formal.Scope;
import org.vwk.askey.internal.language.Inliner;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Range;
import org.vwk.law.Law;

/** The two sides of an identity, ready to be evaluated at its indices. */
final class Sides {
  private static final int MAX_CASES = 100_000;

  /** With atoms nothing foretells an evaluation in numbers, so each try costs one. */
  private static final int TRIES_WITH_ATOMS = 60;

  private static final int ANGLES_TRIED = 100;

  /** No identity with these had a verdict while pi was a symbol in all of them. */
  private static final List<String> KNOW_PI =
      List.of("cos", "sin", "tan", "gamma", "exp", "cosh", "sinh", "meixner_pollaczek");

  /** The values of the sides, or of one real part of each. */
  record Values<V>(V left, V right) {}

  final SymbolicArithmetic field;
  final PowerSeriesArithmetic series;
  final Atoms atoms;

  /** The free symbols. */
  final List<String> symbols;

  private final Identity identity;
  private final ParsedFormula left;
  private final ParsedFormula right;
  private final ExactEvaluator evaluator;

  Sides(Identity identity, boolean alwaysKnowsPi) {
    this.identity = identity;
    this.field = new SymbolicArithmetic(identity.millionsOfSteps());
    this.series = new PowerSeriesArithmetic(field);
    this.left = identity.left();
    this.right = identity.right();
    ParsedFormula.Uses uses = ParsedFormula.Uses.of(left, right);
    Law law = identity.law().orElse(null);
    MatchedBasis basis =
        law == null || uses.lawUses().isEmpty() ? null : new MatchedBasis(field, law);
    if (law != null && basis == null) {
      MatchedBasis.requireExists(law);
    }
    Set<String> free = new LinkedHashSet<>(basis == null ? Set.of() : basis.symbols());
    for (String name : free) {
      if (identity.defines(name)) {
        throw new RefusedException(
            "'" + name + "' is a symbol of the law, so it cannot have a definition");
      }
    }
    List<String> taken = Lists.concat(free, uses.all());
    boolean knowsPi = alwaysKnowsPi || KNOW_PI.stream().anyMatch(uses.functions()::contains);
    free.removeIf(name -> !uses.leavesFree(name));
    free.addAll(uses.free());
    identity.indexRanges().forEach(range -> free.remove(range.index()));
    identity.seriesVariable().ifPresent(free::remove);
    free.removeIf(name -> knowsPi && name.equals("pi"));
    this.symbols = List.copyOf(free);
    this.atoms = new Atoms(field, knowsPi);
    this.evaluator = new ExactEvaluator(series, atoms, basis, taken, identity.order().isPresent());
  }

  /** Each combination of indices, in their order. */
  List<Map<String, Integer>> cases() {
    List<Map<String, Integer>> cases = new ArrayList<>();
    list(new LinkedHashMap<>(), identity.indexRanges(), cases);
    if (cases.isEmpty()) {
      throw new RefusedException(
          "there is nothing to check: no indices lie in " + String.join(", ", identity.ranges()));
    }
    return cases;
  }

  private void list(
      Map<String, Integer> indices, List<Range> ranges, List<Map<String, Integer>> cases) {
    if (indices.size() == ranges.size()) {
      if (cases.size() == MAX_CASES) {
        throw new UndecidedException("the ranges pass the limit of " + MAX_CASES + " cases");
      }
      cases.add(Collections.unmodifiableMap(new LinkedHashMap<>(indices)));
      return;
    }
    Range range = ranges.get(indices.size());
    int to = end(range, range.to(), indices);
    for (int value = end(range, range.from(), indices); value <= to; value++) {
      indices.put(range.index(), value);
      list(indices, ranges, cases);
      indices.remove(range.index());
    }
  }

  int end(Range range, ParsedFormula end, Map<String, Integer> indices) {
    field.work().charge(10);
    return evaluator
        .finite
        .whole(atoms.afresh(() -> evaluator.value(end, scope(indices, Map.of()))), "an index")
        .orElseThrow(
            () ->
                new RefusedException(
                    "the ends of "
                        + range
                        + " must be whole numbers, or formulas in the indices before it"));
  }

  /** Under no conditions but their own, with numbers for some of the symbols. */
  Values<PowerSeries> at(Map<String, Integer> indices, Map<String, Rational> numbers) {
    Scope<PowerSeries> scope = scope(indices, numbers);
    return series.toOrder(
        identity.order().orElse(0),
        () ->
            atoms.afresh(
                () -> new Values<>(evaluator.value(left, scope), evaluator.value(right, scope))),
        values -> Math.min(values.left().precision(), values.right().precision()));
  }

  /** Of a formula without definitions, under the present conditions. */
  Symbolic valueOf(String formula, Map<String, Integer> indices) {
    return series.real(evaluator.value(Inliner.plain(formula), scope(indices, Map.of())));
  }

  private Scope<PowerSeries> scope(Map<String, Integer> indices, Map<String, Rational> numbers) {
    Map<String, PowerSeries> bound = new HashMap<>();
    indices.forEach((name, value) -> bound.put(name, series.of(value)));
    numbers.forEach((name, value) -> bound.put(name, series.of(value)));
    identity.seriesVariable().ifPresent(name -> bound.put(name, series.variable()));
    return Scope.of(bound);
  }

  /** The real numbers that must agree, by their names; the whole value has the empty name. */
  Map<String, Values<Symbolic>> parts(Values<PowerSeries> values) {
    Map<String, Values<Symbolic>> parts = new LinkedHashMap<>();
    int low = Math.min(values.left().low(), values.right().low());
    for (int k = Math.min(low, 0); k <= identity.order().orElse(0); k++) {
      String power = "^" + (k < 0 ? "(" + k + ")" : k);
      String name =
          identity.seriesVariable().map(t -> "the coefficient of " + t + power).orElse("");
      Complex<Symbolic> mine = series.coefficient(values.left(), k);
      Complex<Symbolic> theirs = series.coefficient(values.right(), k);
      boolean real = mine.imaginary() == null && theirs.imaginary() == null;
      String of = name.isEmpty() ? "" : " of " + name;
      parts.put(real ? name : "the real part" + of, new Values<>(mine.real(), theirs.real()));
      if (!real) {
        parts.put(
            "the imaginary part" + of,
            new Values<>(series.complex().imaginary(mine), series.complex().imaginary(theirs)));
      }
    }
    return parts;
  }

  /** The first of those parts in which the difference of the sides does not reduce to zero. */
  Optional<Map.Entry<String, Values<Symbolic>>> differing(Values<PowerSeries> values) {
    return parts(values).entrySet().stream()
        .filter(part -> !field.isZero(field.subtract(part.getValue().left, part.getValue().right)))
        .findFirst();
  }

  /**
   * Numbers for the free symbols that meet the present conditions, if the atoms are left free: at
   * first without the symbols that are angles.
   */
  Stream<Map<String, Rational>> candidates() {
    if (atoms.names().isEmpty()) {
      return field.witnesses(symbols);
    }
    List<String> all = Lists.concat(symbols, field.symbols()).stream().distinct().toList();
    List<String> fixed = symbols.stream().filter(s -> atoms.angleOf(s).isEmpty()).toList();
    return Stream.concat(tries(all, fixed), tries(all, symbols)).distinct();
  }

  private Stream<Map<String, Rational>> tries(List<String> all, List<String> kept) {
    return field.witnesses(all).map(point -> only(kept, point)).distinct().limit(TRIES_WITH_ATOMS);
  }

  /**
   * After an evaluation at a candidate, the values of the angles' atoms at which the conditions are
   * surely met. Each real number is the tangent of some angle.
   */
  Stream<Map<String, Rational>> angles() {
    List<String> angles = symbols.stream().flatMap(s -> atoms.angleOf(s).stream()).toList();
    List<String> others = atoms.names().stream().filter(name -> !angles.contains(name)).toList();
    boolean doubtful =
        symbols.stream().anyMatch(symbol -> new Calculus(field, symbol).isRestricted())
            || atoms.areRestricted(others);
    return doubtful
        ? Stream.empty()
        : field.witnesses(atoms.names()).limit(ANGLES_TRIED).map(point -> only(angles, point));
  }

  /** The value, if those angles settle it. */
  Optional<Surd> number(Symbolic value, Map<String, Rational> angles) {
    return field.symbols().stream()
            .filter(symbol -> !angles.containsKey(symbol))
            .anyMatch(symbol -> new Calculus(field, symbol).occursIn(value))
        ? Optional.empty()
        : Optional.of(new Point(field, angles).valueOf(value));
  }

  /** As in {@code m=1, n=2}. */
  static String describe(Map<String, Integer> indices) {
    return indices.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static Map<String, Rational> only(List<String> names, Map<String, Rational> point) {
    Map<String, Rational> kept = new TreeMap<>(point);
    kept.keySet().retainAll(names);
    return Collections.unmodifiableMap(kept);
  }
}
