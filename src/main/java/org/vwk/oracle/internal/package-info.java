/** Grading, diagnosis, the hunt and the vector files, for cli and testkit. Not for users. */
@NullMarked
package org.vwk.oracle.internal;

import org.jspecify.annotations.NullMarked;
