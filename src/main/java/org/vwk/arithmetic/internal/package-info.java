/** What the packages of vwk share about numbers. Not for users: it may change in any release. */
@NullMarked
package org.vwk.arithmetic.internal;

import org.jspecify.annotations.NullMarked;
