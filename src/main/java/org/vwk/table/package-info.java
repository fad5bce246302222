/**
 * Reads users' data files, as people and spreadsheets save them. Imports only {@code arithmetic}.
 *
 * <p>{@link org.vwk.table.ReadOptions} settles what would otherwise be detected. Every fault of a
 * file is a {@link org.vwk.arithmetic.RefusedException} that names the place and the way out.
 */
@NullMarked
package org.vwk.table;

import org.jspecify.annotations.NullMarked;
