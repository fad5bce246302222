package org.vwk.law.internal;

import java.util.function.IntFunction;

/**
 * The recurrence of a shape, for k ≥ 1.
 *
 * @param offset α_k less the mean, so that a law far from the origin loses no digits
 * @param beta β_k
 */
public record ClosedForm<T>(IntFunction<T> offset, IntFunction<T> beta) {}
