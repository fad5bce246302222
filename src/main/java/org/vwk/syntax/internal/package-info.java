/** The syntax tree and its parser. Not for users: it may change in any release. */
@NullMarked
package org.vwk.syntax.internal;

import org.jspecify.annotations.NullMarked;
