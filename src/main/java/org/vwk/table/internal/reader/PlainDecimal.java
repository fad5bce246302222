package org.vwk.table.internal.reader;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;

/** Scans ASCII decimals such as -12.5e3 without allocating: the path of nearly every cell. */
final class PlainDecimal {
  static final int LONGEST = 10_000;
  static final int LARGEST_EXPONENT = 9_999;

  /** Whole numbers of this many digits, and these powers of ten, are exact doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final char[] text = new char[LONGEST];
  private int length;
  private long significand;
  private int digits;
  private int decimals;
  private int exponent;

  /** Whether the characters are a plain decimal, which this object then holds. */
  boolean scan(char[] chars, int from, int to, char mark) {
    length = to - from;
    if (length == 0 || length > LONGEST) {
      return false;
    }
    System.arraycopy(chars, from, text, 0, length);
    int start = afterSign(0);
    int markAt = -1;
    long value = 0;
    int i = start;
    for (; i < length; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        value = 10 * value + (c - '0');
      } else if (c == mark && markAt < 0) {
        markAt = i;
        text[i] = '.';
      } else {
        break;
      }
    }
    significand = value;
    digits = i - start - (markAt < 0 ? 0 : 1);
    decimals = markAt < 0 ? 0 : i - markAt - 1;
    exponent = 0;
    return digits > 0 && (i == length || scanExponent(i));
  }

  private boolean scanExponent(int at) {
    char letter = text[at];
    int start = afterSign(at + 1);
    if (start >= length || (letter != 'e' && letter != 'E' && letter != 'd' && letter != 'D')) {
      return false;
    }
    text[at] = 'e';
    for (int i = start; i < length; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return false;
      }
      exponent = Math.min(10 * exponent + (text[i] - '0'), LARGEST_EXPONENT + 1);
    }
    return true;
  }

  private int afterSign(int at) {
    return at < length && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }

  boolean exponentIsTooLarge() {
    return exponent > LARGEST_EXPONENT;
  }

  BigDecimal exact() {
    return new BigDecimal(text, 0, length);
  }

  double nearestDouble() {
    if (digits > EXACT_DIGITS || exponent != 0) {
      return NumberInput.parseDouble(text, 0, length, true);
    }
    // Both operands are exact, so the division's one rounding is the correct one.
    double size = (double) significand / POWERS_OF_TEN[decimals];
    return text[0] == '-' ? -size : size;
  }
}
