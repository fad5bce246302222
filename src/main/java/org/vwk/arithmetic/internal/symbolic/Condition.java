package org.vwk.arithmetic.internal.symbolic;

/** That a product of factors is positive, or else only that it is not zero. */
public record Condition(FactorSet product, boolean positive) {}
