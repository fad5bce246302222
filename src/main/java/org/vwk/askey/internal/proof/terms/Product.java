package org.vwk.askey.internal.proof.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/**
 * ∏ base<sup>index</sup> · ∏ atom<sup>exponent</sup>.
 *
 * @param bases by their index; none is 0 or 1, or depends on an index
 * @param atoms their exponents; those of polynomials are positive
 */
public record Product(Map<String, Symbolic> bases, Map<Atom, Integer> atoms) {
  public static final Product ONE = new Product(Map.of(), Map.of());

  public static Product of(Atom atom) {
    return new Product(Map.of(), Map.of(atom, 1));
  }

  /** Without the atoms that pass the test. */
  public Product without(Predicate<Atom> dropped) {
    Map<Atom, Integer> others = new LinkedHashMap<>(atoms);
    others.keySet().removeIf(dropped);
    return new Product(bases, others);
  }

  public Product withoutSeries() {
    return without(Atom.Series.class::isInstance);
  }

  public int polynomialFactors() {
    return atoms.entrySet().stream()
        .filter(atom -> atom.getKey() instanceof Atom.Series || atom.getKey() instanceof Atom.Monic)
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** Only products of one kind can cancel by contiguous relations. */
  List<?> kind() {
    Map<List<?>, Integer> kinds = new LinkedHashMap<>();
    atoms.forEach((atom, exponent) -> kinds.merge(atom.kind(), exponent, Integer::sum));
    kinds.entrySet().removeIf(kind -> kind.getValue() == 0 || kind.getKey().isEmpty());
    return List.of(bases, kinds);
  }
}
