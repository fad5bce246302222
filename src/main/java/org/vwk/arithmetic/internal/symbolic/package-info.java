/**
 * Rational functions of symbols, with square roots, on Rings. Imports arithmetic only. Nothing here
 * is loaded until a job meets a symbol.
 */
@NullMarked
package org.vwk.arithmetic.internal.symbolic;

import org.jspecify.annotations.NullMarked;
