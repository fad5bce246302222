/** JSON, CSV and whole-file output. Not for users: it may change in any release. */
@NullMarked
package org.vwk.table.internal;

import org.jspecify.annotations.NullMarked;
