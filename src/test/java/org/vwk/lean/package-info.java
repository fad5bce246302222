/** The Java side of the bridge to the Lean proofs. It may import the library's public API. */
@NullMarked
package org.vwk.lean;

import org.jspecify.annotations.NullMarked;
