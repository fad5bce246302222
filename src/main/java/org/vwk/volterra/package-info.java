/**
 * Multi-indices, the tensor basis, the coefficient map and the penalty. Imports basis and below.
 */
@NullMarked
package org.vwk.volterra;

import org.jspecify.annotations.NullMarked;
