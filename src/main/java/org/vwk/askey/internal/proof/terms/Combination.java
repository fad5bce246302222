package org.vwk.askey.internal.proof.terms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/** A sum of products, each with a rational function other than zero for its coefficient. */
public record Combination(Map<Product, Symbolic> terms) {
  public static final Combination ZERO = new Combination(Map.of());

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Stream<Atom> atoms() {
    return terms.keySet().stream().flatMap(product -> product.atoms().keySet().stream());
  }

  /** The most series or polynomials that one product has. */
  public int polynomialFactors() {
    return terms.keySet().stream().mapToInt(Product::polynomialFactors).max().orElse(0);
  }

  /** Its terms, sorted by the kind of their products. */
  public List<Combination> byKind() {
    Map<List<?>, Map<Product, Symbolic>> kinds = new LinkedHashMap<>();
    terms.forEach(
        (product, coefficient) ->
            kinds
                .computeIfAbsent(product.kind(), kind -> new LinkedHashMap<>())
                .put(product, coefficient));
    return kinds.values().stream().map(Combination::new).toList();
  }
}
