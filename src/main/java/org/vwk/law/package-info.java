/** Probability laws, their moments, and the law language. Imports table, syntax and arithmetic. */
@NullMarked
package org.vwk.law;

import org.jspecify.annotations.NullMarked;
