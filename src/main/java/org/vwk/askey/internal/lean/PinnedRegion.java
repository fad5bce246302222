package org.vwk.askey.internal.lean;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Region;

/**
 * The values of the indices in one case of a proof. What holds here is what Lean's {@code omega}
 * proves from the same inequalities, by eliminating one index after another. Unlike a plain {@link
 * Region}, it knows which indices are fixed, since Lean's proof cannot substitute them.
 *
 * @param bounds each is at least zero
 * @param pinned each is zero, and has the slope 1 in the index that it fixes
 */
record PinnedRegion(List<Linear> bounds, Map<String, Linear> pinned) {
  static final PinnedRegion EVERYWHERE = new PinnedRegion(List.of(), Map.of());

  /** The most first cases that are taken one by one. */
  private static final int MOST_CASES = 16;

  PinnedRegion and(List<Hypothesis.Premise> premises) {
    PinnedRegion part = this;
    for (Hypothesis.Premise premise : premises) {
      part = part.and(premise.slack());
    }
    return part;
  }

  /** The part where the form is at least zero. */
  PinnedRegion and(Linear form) {
    List<Linear> more = new ArrayList<>(bounds);
    more.add(normal(form).tightened());
    PinnedRegion part = new PinnedRegion(more, pinned);
    for (Linear bound : more) {
      part = part.pinIfTight(part.normal(bound).tightened());
    }
    return part;
  }

  private PinnedRegion pinIfTight(Linear bound) {
    Optional<String> index =
        bound.slopes().keySet().stream().filter(i -> Math.abs(bound.slope(i)) == 1).findFirst();
    if (index.isEmpty() || !holds(bound.times(-1))) {
      return this;
    }
    Map<String, Linear> more = new LinkedHashMap<>(pinned);
    more.put(index.get(), bound.times(bound.slope(index.get())));
    return new PinnedRegion(bounds, more);
  }

  /** The same value without the indices that the others fix. */
  Linear normal(Linear form) {
    Linear rest = form;
    for (Map.Entry<String, Linear> pin : pinned.entrySet()) {
      rest = rest.minus(pin.getValue().times(rest.slope(pin.getKey())));
    }
    return rest;
  }

  Linear value(Term whole) {
    return normal(whole.linear());
  }

  /** Whether the form is at least zero throughout. */
  boolean holds(Linear form) {
    Stream<Linear> system = Stream.concat(bounds.stream(), Stream.of(form.opposite()));
    return Region.of(system.map(this::normal).toList()).isEmpty();
  }

  boolean isNegative(Linear form) {
    return holds(form.opposite());
  }

  boolean isNonzero(Linear form) {
    return holds(form.plus(-1)) || isNegative(form) || form.skipsZero();
  }

  /** Whether the form is negative at a few values at most. */
  boolean isBoundedBelow(Linear form) {
    return holds(form.plus(MOST_CASES));
  }

  /** Whether the form is at least zero. Throws {@link Obstacle.Sign} where that varies. */
  boolean decide(Linear form) {
    if (holds(form) || isNegative(form)) {
      return holds(form);
    }
    // With its least value apart, that case has an index fixed.
    long depth =
        LongStream.rangeClosed(1, MOST_CASES)
            .filter(d -> holds(form.plus(d)))
            .findFirst()
            .orElse(1);
    throw new Obstacle.Sign(form.plus(depth - 1));
  }

  /** Throws {@link Obstacle.Sign} if an index has several values, and few. */
  void splitShortRange() {
    for (Linear bound : bounds) {
      Linear rest = normal(bound).tightened();
      if (!rest.isConstant() && isBoundedBelow(rest.times(-1))) {
        decide(rest.times(-1));
      }
    }
  }
}
