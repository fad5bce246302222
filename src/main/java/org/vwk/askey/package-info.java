/**
 * The classical families from their hypergeometric definitions, and the checking of identities.
 * Imports basis, law, table, syntax and arithmetic.
 */
@NullMarked
package org.vwk.askey;

import org.jspecify.annotations.NullMarked;
