/**
 * The reader of data files, which starts at {@link org.vwk.table.internal.reader.Table}. Not for
 * users: it may change in any release.
 */
@NullMarked
package org.vwk.table.internal.reader;

import org.jspecify.annotations.NullMarked;
