/** The one expression parser, and the exact numbers that it reads. Imports arithmetic only. */
@NullMarked
package org.vwk.syntax;

import org.jspecify.annotations.NullMarked;
