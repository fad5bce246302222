/** Queries that each name one number, and their reference answers. Imports volterra and below. */
@NullMarked
package org.vwk.oracle;

import org.jspecify.annotations.NullMarked;
