/** The formulas of each law. Not for users: it may change in any release. */
@NullMarked
package org.vwk.law.internal;

import org.jspecify.annotations.NullMarked;
