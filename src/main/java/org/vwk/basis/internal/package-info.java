/** The Jacobi matrix and the scales of errors. Not for users: it may change in any release. */
@NullMarked
package org.vwk.basis.internal;

import org.jspecify.annotations.NullMarked;
