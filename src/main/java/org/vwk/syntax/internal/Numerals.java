package org.vwk.syntax.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;

/** Reads decimal and hexadecimal numerals exactly. */
final class Numerals {
  static final Pattern PATTERN =
      Pattern.compile(
          "(?i)0x(?:[0-9a-f]++\\.?+[0-9a-f]*+|\\.[0-9a-f]++)(?:p[+-]?[0-9]++)?"
              + "|(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:e[+-]?[0-9]++)?");

  private static final int MAX_EXPONENT = 10_000;
  private static final int MAX_DECIMAL_PLACES = 100_000;
  private static final int MAX_LENGTH = 1_270_000;

  private Numerals() {}

  /** The value of text that matches {@link #PATTERN}. */
  static Rational value(String numeral) {
    if (numeral.length() > MAX_LENGTH) {
      throw new RefusedException("this number passes the limit of 1.26 million digits");
    }
    String text = numeral.toLowerCase(Locale.ROOT);
    boolean hex = text.startsWith("0x");
    int marker = text.indexOf(hex ? 'p' : 'e');
    int exponent = marker < 0 ? 0 : exponent(text.substring(marker + 1));
    String significand = text.substring(hex ? 2 : 0, marker < 0 ? text.length() : marker);
    int point = significand.indexOf('.');
    int places = point < 0 ? 0 : significand.length() - point - 1;
    if (places > MAX_DECIMAL_PLACES) {
      throw new RefusedException("this number has more than " + MAX_DECIMAL_PLACES + " places");
    }
    BigInteger digits = integer(significand.replace(".", ""), hex ? 16 : 10);
    return hex
        ? Rational.of(digits).multiply(Rational.of(2).pow(exponent - 4 * places))
        : Rational.of(new BigDecimal(digits, places - exponent));
  }

  private static int exponent(String text) {
    BigInteger exponent = text.length() > 20 ? BigInteger.TEN.pow(20) : new BigInteger(text);
    if (exponent.abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw new RefusedException("this number's exponent passes the limit of " + MAX_EXPONENT);
    }
    return exponent.intValue();
  }

  /** By halves, since BigInteger's own parser takes quadratic time. */
  private static BigInteger integer(String digits, int radix) {
    if (digits.length() < 1000) {
      return new BigInteger(digits, radix);
    }
    int split = digits.length() / 2;
    BigInteger weight = BigInteger.valueOf(radix).pow(digits.length() - split);
    return integer(digits.substring(0, split), radix)
        .multiply(weight)
        .add(integer(digits.substring(split), radix));
  }
}
