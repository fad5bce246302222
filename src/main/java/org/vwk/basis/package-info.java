/** A law's recurrence, polynomials, Gauss rules and conditioning. Imports law and below. */
@NullMarked
package org.vwk.basis;

import org.jspecify.annotations.NullMarked;
