package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;

/** Gives roots of integers one radicand where they are rational multiples, without factoring. */
final class NumberRoots {
  private final Work work;

  /** By their hash, which is the same for rational multiples. */
  private final Map<Integer, List<Surd>> numberRoots = new HashMap<>();

  NumberRoots(Work work) {
    this.work = work;
  }

  /** In terms of the first root seen that it is a rational multiple of. */
  Symbolic of(BigInteger number) {
    work.chargeProducts(100, number.bitLength(), number.bitLength());
    Surd root = Surd.of(Rational.of(number)).sqrt();
    if (root.asRational().isPresent()) {
      return Symbolic.of(Fraction.of(root.asRational().get()));
    }
    List<Surd> alike = numberRoots.computeIfAbsent(root.hashCode(), hash -> new ArrayList<>());
    if (alike.stream().allMatch(known -> root.divide(known).asRational().isEmpty())) {
      alike.add(root);
    }
    Surd known =
        alike.stream()
            .filter(k -> root.divide(k).asRational().isPresent())
            .findFirst()
            .orElseThrow();
    Map.Entry<BigInteger, Rational> term =
        known.coefficientsByRadicand().entrySet().iterator().next();
    Rational ratio = root.divide(known).asRational().orElseThrow();
    return Symbolic.of(Root.of(term.getKey()), Fraction.of(ratio.multiply(term.getValue())));
  }
}
