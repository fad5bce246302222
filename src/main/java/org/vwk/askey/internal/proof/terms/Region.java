package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.vwk.arithmetic.internal.Lists;

/**
 * The whole points at which no constraint is negative. What it affirms is true, by Fourier and
 * Motzkin's elimination; what it does not affirm may be true all the same.
 */
public record Region(List<Linear> constraints) {
  public static final Region EVERYWHERE = new Region(List.of());

  private static final int MOST_CONSTRAINTS = 2000;

  /** The part where the form is not negative. */
  public Region and(Linear form) {
    return of(Lists.concat(constraints, List.of(form)));
  }

  public Region substitute(String index, Linear value) {
    return of(constraints.stream().map(c -> c.substitute(index, value)).toList());
  }

  public boolean isEmpty() {
    return onlyIn("").constraints.stream().anyMatch(c -> c.constant() < 0);
  }

  /** Whether the form is known to be nowhere negative. */
  public boolean implies(Linear form) {
    return form.isConstant() ? form.constant() >= 0 : and(form.opposite()).isEmpty();
  }

  /** True if the form is nowhere negative, false if it is so everywhere, or else an obstacle. */
  public boolean decide(Linear form) {
    if (implies(form)) {
      return true;
    }
    if (implies(form.opposite())) {
      return false;
    }
    throw new Obstacle.Sign(form.tightened());
  }

  /** True if the form is nowhere zero, false if it is so everywhere, or else an obstacle. */
  public boolean decideNonzero(Linear form) {
    return form.skipsZero() || decide(form.plus(-1)) || decide(form.opposite());
  }

  /** A number that the index is nowhere below. */
  public OptionalLong lowest(String index) {
    return onlyIn(index).constraints.stream()
        .filter(c -> c.slope(index) > 0)
        .mapToLong(c -> -c.constant())
        .max();
  }

  /** The same points, without the constraints that follow from the others. */
  public Region pruned() {
    List<Linear> kept = new ArrayList<>(constraints);
    for (Linear constraint : constraints) {
      List<Linear> others = new ArrayList<>(kept);
      others.remove(constraint);
      if (new Region(others).implies(constraint)) {
        kept = others;
      }
    }
    return new Region(List.copyOf(kept));
  }

  /** Eliminates every other index. */
  private Region onlyIn(String kept) {
    String index =
        constraints.stream()
            .flatMap(c -> c.slopes().keySet().stream())
            .filter(name -> !name.equals(kept))
            .findFirst()
            .orElse(null);
    if (index == null) {
      return this;
    }
    List<Linear> rest = new ArrayList<>();
    for (Linear lower : constraints) {
      if (lower.slope(index) == 0) {
        rest.add(lower);
      }
      for (Linear upper : constraints) {
        if (lower.slope(index) > 0 && upper.slope(index) < 0) {
          rest.add(lower.times(-upper.slope(index)).plus(upper.times(lower.slope(index))));
        }
      }
    }
    return of(rest).onlyIn(kept);
  }

  public static Region of(List<Linear> forms) {
    if (forms.size() > MOST_CONSTRAINTS) {
      throw new Obstacle("the indices are tied by too many inequalities");
    }
    Map<Map<String, Long>, Linear> strongest = new LinkedHashMap<>();
    for (Linear form : forms) {
      Linear tight = form.tightened();
      if (!tight.isConstant() || tight.constant() < 0) {
        strongest.merge(tight.slopes(), tight, (a, b) -> a.constant() < b.constant() ? a : b);
      }
    }
    return new Region(List.copyOf(strongest.values()));
  }
}
