/**
 * What {@code volterra} shares with the estimators. Not for users: it may change in any release.
 */
@NullMarked
package org.vwk.volterra.internal;

import org.jspecify.annotations.NullMarked;
