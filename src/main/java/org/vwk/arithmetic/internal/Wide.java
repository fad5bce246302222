package org.vwk.arithmetic.internal;

import org.apache.commons.numbers.core.DD;

/** The number significand · 2^exponent: a pair of doubles that cannot overflow or underflow. */
public record Wide(DD significand, long exponent) {}
