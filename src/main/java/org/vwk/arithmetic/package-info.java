/**
 * The backends, and correct rounding. Imports no other package of vwk.
 *
 * <p>An algorithm is written once against {@link org.vwk.arithmetic.Arithmetic}; a {@link
 * org.vwk.arithmetic.Backend} runs it and says what the digits are worth.
 */
@NullMarked
package org.vwk.arithmetic;

import org.jspecify.annotations.NullMarked;
