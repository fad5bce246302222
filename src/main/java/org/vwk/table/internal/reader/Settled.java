package org.vwk.table.internal.reader;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.vwk.table.DecimalMark;
import org.vwk.table.ReadOptions;
import org.vwk.table.Separator;

/** What is settled about a file, null where it is to be detected, and whether more could be. */
final class Settled {
  /** For callers whose users cannot give options, so that no message suggests one. */
  static final Settled NOT_OFFERED = new Settled(ReadOptions.DETECT, false);

  final @Nullable Separator separator;
  final @Nullable DecimalMark decimalMark;
  final @Nullable Charset encoding;
  final @Nullable Integer headerLine;
  private final boolean offered;

  private Settled(ReadOptions options, boolean offered) {
    this.separator = options.separator().orElse(null);
    this.decimalMark = options.decimalMark().orElse(null);
    this.encoding = options.encoding().orElse(null);
    this.headerLine = options.headerLine().orElse(null);
    this.offered = offered;
  }

  static Settled by(ReadOptions options) {
    return new Settled(options, true);
  }

  /** The end of a message that offers an option as a second way out. */
  String orGive(String option) {
    return offered ? ", or give " + option : "";
  }
}
