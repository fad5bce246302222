package org.vwk.arithmetic;

import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.vwk.arithmetic.internal.Interruption;

/**
 * Runs Apfloat under settings of our own, and puts the thread's back afterwards. A host program's
 * settings then cannot change our results, and ours do not change the host's.
 */
final class ApfloatScope {
  private static final ApfloatContext SETTINGS = settings();

  private ApfloatScope() {}

  static <R> R call(Supplier<R> work) {
    ApfloatContext hosts = ApfloatContext.getThreadContext();
    ApfloatContext.setThreadContext(SETTINGS);
    try {
      return work.get();
    } catch (ApfloatInterruptedException flagCleared) {
      throw Interruption.cancelled();
    } finally {
      if (hosts == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(hosts);
      }
    }
  }

  private static ApfloatContext settings() {
    // Above these sizes Apfloat would write numbers to files in the working directory.
    String plenty = String.valueOf(1L << 28);
    Properties properties = new Properties();
    properties.putAll(
        Map.of(
            ApfloatContext.BUILDER_FACTORY, "org.apfloat.internal.LongBuilderFactory",
            ApfloatContext.DEFAULT_RADIX, "10",
            ApfloatContext.MEMORY_THRESHOLD, plenty,
            ApfloatContext.MAX_MEMORY_BLOCK_SIZE, plenty,
            ApfloatContext.SHARED_MEMORY_TRESHOLD, plenty,
            // Its worker threads would not have these settings.
            ApfloatContext.NUMBER_OF_PROCESSORS, "1",
            ApfloatContext.CLEANUP_AT_EXIT, "false"));
    return new ApfloatContext(properties);
  }
}
