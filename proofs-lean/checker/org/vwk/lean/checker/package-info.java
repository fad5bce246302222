/**
 * The program behind {@code proofs-lean/check}. It imports the JDK alone, so that it compiles
 * without Maven; for that reason it carries no nullness annotations, and it uses no nulls.
 */
package org.vwk.lean.checker;
