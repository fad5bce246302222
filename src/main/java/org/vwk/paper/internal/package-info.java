/**
 * The paper's experiments and claims, for {@code vwk reproduce}. They compute through the library's
 * public API alone. Imports identify and below.
 */
@NullMarked
package org.vwk.paper.internal;

import org.jspecify.annotations.NullMarked;
