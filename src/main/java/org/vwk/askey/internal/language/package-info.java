/**
 * The language of identities: its functions, ranges and definitions, and what formulas refer to.
 */
@NullMarked
package org.vwk.askey.internal.language;

import org.jspecify.annotations.NullMarked;
