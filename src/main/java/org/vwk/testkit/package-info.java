/**
 * Assertions and jqwik arbitraries for testing other JVM code against the oracle. Only {@link
 * org.vwk.testkit.OracleArbitraries} needs jqwik. Imports oracle and below.
 */
@NullMarked
package org.vwk.testkit;

import org.jspecify.annotations.NullMarked;
