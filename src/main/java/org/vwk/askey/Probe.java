package org.vwk.askey;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Range;

/**
 * Evaluates an identity at single cases of ranges without end: the first few in its symbols, and
 * the others at one choice of numbers, which stays cheap at high degrees.
 */
final class Probe {
  private static final int CASES_IN_SYMBOLS = 3;
  private static final int CASES_THAT_CONFIRM_A_FACTOR = 2;
  private static final int MOST_CASES = 3000;
  private static final int MOST_RETRIES_IN_SYMBOLS = 8;
  private static final int FARTHEST_FIRST_CASE = 200;

  /** A scan may take this share of the identity's steps. */
  private static final int SHARE_OF_STEPS = 10;

  /** Ends the work on an identity. */
  static final class Counterexample extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Verdict verdict;

    Counterexample(Verdict verdict) {
      super(null, null, false, false);
      this.verdict = verdict;
    }
  }

  private final Identity identity;
  private final Identity cheaply;
  private final List<Range> ranges;
  private final Sides sides;

  /** For the suspects, which share the identity's steps among them. */
  private final Sides far;

  private final Set<Map<String, Integer>> agreed = new HashSet<>();
  private Verdict.@Nullable Holds first;
  private Map<String, Rational> numbers = Map.of();
  private @Nullable RefusedException refusal;
  private int retries;

  /** Every case agrees that is fewer steps than this from the start of the ranges. */
  private int reach;

  private Map<String, Integer> last = Map.of();
  private String stop = "";

  Probe(Identity identity) {
    this.identity = identity;
    this.cheaply =
        identity.withMillionsOfSteps(Math.max(identity.millionsOfSteps() / SHARE_OF_STEPS, 1));
    this.ranges = identity.indexRanges();
    this.sides = new Sides(cheaply, false);
    this.far = new Sides(identity, false);
  }

  /** The verdict on the first case; undecided if even that is. */
  Verdict.Holds firstCase() {
    if (first == null) {
      throw new UndecidedException(stop);
    }
    return first;
  }

  int cases() {
    return agreed.size();
  }

  Set<String> lawSymbols() {
    return identity.law().map(law -> new MatchedBasis(sides.field, law).symbols()).orElse(Set.of());
  }

  /** How far it has come, in words. */
  String reach() {
    String cases =
        ranges.size() == 1
            ? "every case up to " + Sides.describe(last)
            : "every case within " + (reach - 1) + " steps of the first indices";
    return "the sides agree in "
        + cases
        + (sides.symbols.isEmpty() || cases() <= CASES_IN_SYMBOLS
            ? ""
            : ", beyond the first " + CASES_IN_SYMBOLS + " at one choice of numbers");
  }

  /** Goes on through the cases in order, as far as its steps allow. */
  void upTo(int steps) {
    sides.field.work().restart();
    try {
      for (; reach <= (first == null ? FARTHEST_FIRST_CASE : steps); reach++) {
        List<Map<String, Integer>> cases = casesAt(reach);
        if (cases() + cases.size() > MOST_CASES) {
          break;
        }
        cases.forEach(indices -> evaluate(indices, sides));
        last = cases.isEmpty() ? last : cases.get(0);
      }
    } catch (UndecidedException limit) {
      stop = String.valueOf(limit.getMessage());
    } catch (RefusedException absent) {
      if (first == null || !DegreeLimitException.isBehind(absent)) {
        throw absent;
      }
    }
    if (first == null) {
      throw new UndecidedException(
          stop.isEmpty()
              ? "found no indices that lie in " + String.join(", ", identity.ranges())
              : stop);
    }
  }

  /** Looks at the case nearest to a place that may be false, and if it is, for an earlier one. */
  void suspect(Map<String, Long> place) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    long steps = 0;
    try {
      sides.field.work().restart();
      for (Range range : ranges) {
        int from = from(range, indices);
        long value =
            Math.min(Math.max(place.getOrDefault(range.index(), 0L), from), to(range, indices));
        if (value < from) {
          return;
        }
        steps += value - from;
        indices.put(range.index(), (int) value);
      }
      evaluate(indices, far);
    } catch (UndecidedException beyondReach) {
      stop = String.valueOf(beyondReach.getMessage());
    } catch (Counterexample found) {
      upTo((int) Math.min(steps - 1, MOST_CASES));
      throw ranges.size() == 1 ? earliest(indices, found) : found;
    } catch (RefusedException absent) {
      refusal = refusal == null && !DegreeLimitException.isBehind(absent) ? absent : refusal;
    }
  }

  /** By bisection from where the scan stopped, which finds the first if all later ones fail too. */
  private Counterexample earliest(Map<String, Integer> indices, Counterexample found) {
    String index = ranges.get(0).index();
    int agrees = last.getOrDefault(index, 0);
    int fails = indices.getOrDefault(index, 0);
    Counterexample earliest = found;
    for (int next = fails - 1; next > agrees; next = agrees + (fails - agrees) / 2) {
      try {
        evaluate(Map.of(index, next), far);
        agrees = next;
      } catch (Counterexample earlier) {
        earliest = earlier;
        fails = next;
      } catch (UndecidedException | RefusedException unknown) {
        break;
      }
    }
    return earliest;
  }

  /**
   * A counterexample that the scan passed over, because its numbers are a root of the difference.
   * It goes through the same cases in symbols, as far as a million steps allow.
   */
  Optional<Verdict> overlooked() {
    if (sides.symbols.isEmpty() || cases() <= CASES_IN_SYMBOLS) {
      return Optional.empty();
    }
    sides.field.work().restart();
    Sides general = new Sides(identity.withMillionsOfSteps(1), false);
    try {
      for (int steps = 0; steps < reach; steps++) {
        for (Map<String, Integer> indices : casesAt(steps)) {
          if (general.differing(general.at(indices, Map.of())).isPresent()) {
            inSymbols(cheaply, indices);
          }
        }
      }
      return Optional.empty();
    } catch (Counterexample found) {
      return Optional.of(found.verdict);
    } catch (UndecidedException | RefusedException beyondReach) {
      return Optional.empty();
    }
  }

  /** Throws if a side was seen not to exist at a suspect. */
  void requireExistence() {
    if (refusal != null) {
      throw refusal;
    }
  }

  private int from(Range range, Map<String, Integer> indices) {
    return sides.end(range, range.from(), indices);
  }

  private int to(Range range, Map<String, Integer> indices) {
    return range.isInfinite() ? Integer.MAX_VALUE : sides.end(range, range.to(), indices);
  }

  /** The cases whose indices are that many steps in all from the starts of their ranges. */
  private List<Map<String, Integer>> casesAt(int steps) {
    List<Map<String, Integer>> cases = new ArrayList<>();
    list(new LinkedHashMap<>(), steps, cases);
    return cases;
  }

  private void list(Map<String, Integer> indices, int steps, List<Map<String, Integer>> cases) {
    if (indices.size() == ranges.size()) {
      cases.add(new LinkedHashMap<>(indices));
      return;
    }
    Range range = ranges.get(indices.size());
    int from = from(range, indices);
    long most = Math.min(steps, (long) to(range, indices) - from);
    for (int step = indices.size() + 1 == ranges.size() ? steps : 0; step <= most; step++) {
      indices.put(range.index(), from + step);
      list(indices, steps - step, cases);
      indices.remove(range.index());
    }
  }

  private void evaluate(Map<String, Integer> indices, Sides by) {
    if (agreed.contains(indices)) {
      return;
    }
    if (cases() < CASES_IN_SYMBOLS) {
      Verdict.Holds holds = inSymbols(first == null ? identity : cheaply, indices);
      if (first == null) {
        first = holds;
        numbers = chooseNumbers(indices);
      }
    } else {
      inNumbers(indices, by);
    }
    agreed.add(indices);
  }

  private Verdict.Holds inSymbols(Identity limited, Map<String, Integer> indices) {
    Verdict verdict = decide(limited, indices, 0);
    if (verdict instanceof Verdict.Undecided undecided) {
      throw new UndecidedException(undecided.reason());
    }
    if (verdict instanceof Verdict.Holds holds) {
      return holds;
    }
    // A factor between the sides means something only if the next cases share it.
    Verdict confirmed = decide(limited, indices, CASES_THAT_CONFIRM_A_FACTOR);
    throw new Counterexample(confirmed instanceof Verdict.Refuted ? confirmed : verdict);
  }

  /** At those indices, and at that many more values of the last one. */
  private Verdict decide(Identity limited, Map<String, Integer> indices, int more) {
    List<Range> finite = new ArrayList<>();
    for (Range range : ranges) {
      long from = indices.getOrDefault(range.index(), 0);
      long to =
          finite.size() + 1 < ranges.size() ? from : Math.min(from + more, to(range, indices));
      finite.add(
          new Range(range.index(), ParsedFormula.parse("" + from), ParsedFormula.parse("" + to)));
    }
    return Decision.of(limited.withRanges(finite));
  }

  /** Fractions that no formula singles out, or else numbers that the conditions allow. */
  private Map<String, Rational> chooseNumbers(Map<String, Integer> indices) {
    sides.at(indices, Map.of());
    Map<String, Rational> fractions = new TreeMap<>();
    BigInteger prime = BigInteger.valueOf(20);
    for (String symbol : sides.symbols) {
      prime = prime.nextProbablePrime();
      if (sides.atoms.angleOf(symbol).isEmpty()) {
        fractions.put(symbol, Rational.of(BigInteger.valueOf(7L + 2L * fractions.size()), prime));
      }
    }
    return Stream.concat(Stream.of(fractions), sides.candidates().limit(1).toList().stream())
        .filter(tried -> exists(indices, tried))
        .findFirst()
        .orElse(Map.of());
  }

  private boolean exists(Map<String, Integer> indices, Map<String, Rational> tried) {
    try {
      sides.at(indices, tried);
      return true;
    } catch (RefusedException | UndecidedException inadmissible) {
      return false;
    }
  }

  /** Whatever is amiss in numbers is looked at in symbols, which tell more. */
  private void inNumbers(Map<String, Integer> indices, Sides by) {
    Optional<Verdict> refuted = Optional.empty();
    try {
      Sides.Values<Symbolic> values =
          by.differing(by.at(indices, numbers)).map(Map.Entry::getValue).orElse(null);
      if (values == null) {
        return;
      }
      refuted = by.angles().flatMap(angles -> refuted(by, indices, values, angles)).findFirst();
    } catch (RefusedException atTheseNumbers) {
      if (retries++ >= MOST_RETRIES_IN_SYMBOLS) {
        throw new UndecidedException(
            "at " + Sides.describe(indices) + " the sides do not exist for the numbers tried");
      }
    }
    try {
      inSymbols(identity.withMillionsOfSteps(1), indices);
    } catch (UndecidedException tooLong) {
      throw refuted.<RuntimeException>map(Counterexample::new).orElse(tooLong);
    }
  }

  private Stream<Verdict> refuted(
      Sides by,
      Map<String, Integer> indices,
      Sides.Values<Symbolic> values,
      Map<String, Rational> angles) {
    Surd left = by.number(values.left(), angles).orElse(null);
    Surd right = by.number(values.right(), angles).orElse(null);
    if (left == null || right == null || left.equals(right)) {
      return Stream.empty();
    }
    Map<String, Rational> all = new TreeMap<>(numbers);
    all.putAll(angles);
    return Stream.of(
        new Verdict.Refuted(
            indices,
            left.subtract(right).toString(),
            Optional.empty(),
            all,
            left,
            right,
            Optional.of("the values at these numbers"),
            Optional.empty(),
            List.of()));
  }
}
