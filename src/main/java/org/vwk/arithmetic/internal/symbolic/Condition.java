package org.vwk.arithmetic.internal.symbolic;

import org.jspecify.annotations.Nullable;

/**
 * That a product of factors is positive, or else only that it is not zero.
 *
 * @param sum if given, what is positive in place of a product: a sum of roots, such as b − √2, from
 *     which no sign is derived
 */
public record Condition(FactorSet product, boolean positive, @Nullable Symbolic sum) {
  Condition(FactorSet product, boolean positive) {
    this(product, positive, null);
  }
}
