/**
 * Reads users' data files, as people and spreadsheets save them. Imports only {@code arithmetic}.
 *
 * <p>Start at {@link org.vwk.table.Table}. Every fault of a file is a {@link
 * org.vwk.arithmetic.RefusedException} that names the place and the way out.
 */
@NullMarked
package org.vwk.table;

import org.jspecify.annotations.NullMarked;
