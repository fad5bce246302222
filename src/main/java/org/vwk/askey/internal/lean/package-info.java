/**
 * Writes an identity as a Lean theorem with its proof, in the terms of
 * proofs-lean/Vwk/Formula.lean. Nothing here is trusted: Lean's kernel checks the result. Imports
 * the prover's linear forms and regions, syntax and arithmetic.
 */
@NullMarked
package org.vwk.askey.internal.lean;

import org.jspecify.annotations.NullMarked;
