package org.vwk.arithmetic;

import java.util.Locale;

/** What the digits of an {@link Answer} are worth. */
public enum Guarantee {
  /** The values are exact, and their decimals and doubles are correctly rounded. */
  EXACT,
  /** An enclosure, or the exact value, proves each decimal and double to be correctly rounded. */
  CORRECTLY_ROUNDED,
  /** Only raising the precision supports some of the digits. */
  ESTIMATED,
  /** A computation in doubles. */
  NONE;

  /** The name in JSON, such as {@code correctly-rounded}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
