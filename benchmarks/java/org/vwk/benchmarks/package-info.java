/**
 * JMH benchmarks, which {@code benchmarks/run} runs beside their peers. A class's {@code main} does
 * the timed work once and prints the answer, for the comparison and for the peak memory.
 */
@NullMarked
package org.vwk.benchmarks;

import org.jspecify.annotations.NullMarked;
