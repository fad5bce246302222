package org.vwk.arithmetic.internal.symbolic;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.Interruption;

/**
 * The terms of a polynomial, by descending total degree and then lexicographically, so that sums
 * and products are merges. Only the method that makes one appends to it.
 *
 * <p>A monomial is a few words of three fields each: its total degree, then its exponents. Words
 * add as monomials multiply, and compare as they are ordered. Those left off at the end are zero.
 */
final class SortedTerms {
  private static final int FIELD_BITS = 21;
  private static final long FIELD = (1L << FIELD_BITS) - 1;

  /** Each field's top bit, which twice the highest degree does not reach, and a borrow sets. */
  private static final long GUARDS = 1L << 62 | 1L << 41 | 1L << 20;

  /** Stands for a coefficient of more than 61 bits. The sum of two shorter ones fits in a word. */
  private static final long LARGE = Long.MIN_VALUE;

  private static final int SHORT_BITS = 61;
  private static final SortedTerms ONE = new SortedTerms(0, 1).append(BigInteger.ONE);

  private final int words;
  private long[] monomials;
  private long[] values;
  private BigInteger[] large = new BigInteger[0];
  private int size;

  SortedTerms(int variables, int capacity) {
    this.words = variables / 3 + 1;
    this.monomials = new long[words * capacity];
    this.values = new long[capacity];
  }

  /** How many variables it has room for. */
  int variables() {
    return 3 * words - 1;
  }

  int size() {
    return size;
  }

  BigInteger coefficient(int term) {
    return values[term] == LARGE ? large[term] : BigInteger.valueOf(values[term]);
  }

  /** The length of the longest coefficient. */
  int bits() {
    long any = 0;
    int longest = 0;
    for (int term = 0; term < size; term++) {
      if (values[term] == LARGE) {
        longest = Math.max(longest, large[term].bitLength());
      } else {
        any |= values[term] ^ values[term] >> 63;
      }
    }
    return Math.max(longest, Integers.bitLength(any));
  }

  /** For the variable −1, the total degree. */
  int exponent(int term, int variable) {
    int field = variable + 1;
    return (int) (word(term, field / 3) >>> shift(field) & FIELD);
  }

  private static int shift(int field) {
    return (2 - field % 3) * FIELD_BITS;
  }

  private long word(int term, int index) {
    return index < words ? monomials[term * words + index] : 0;
  }

  /** Appends a constant term, whose exponents may then be raised. */
  SortedTerms append(BigInteger coefficient) {
    if (size == values.length) {
      Work.requireTerms(size);
      values = Arrays.copyOf(values, 2 * size + 1);
      monomials = Arrays.copyOf(monomials, words * values.length);
    }
    setNext(coefficient);
    size++;
    return this;
  }

  private void setNext(BigInteger coefficient) {
    values[size] = coefficient.bitLength() <= SHORT_BITS ? coefficient.longValue() : LARGE;
    if (values[size] == LARGE) {
      large = size < large.length ? large : Arrays.copyOf(large, values.length);
      large[size] = coefficient;
    }
  }

  /** Appends that coefficient with the monomial of another's term. */
  SortedTerms append(BigInteger coefficient, SortedTerms from, int term) {
    append(coefficient);
    System.arraycopy(from.monomials, term * from.words, monomials, (size - 1) * words, from.words);
    return this;
  }

  /** Where there is room for it. */
  private void copy(SortedTerms from, int term) {
    for (int index = 0; index < from.words; index++) {
      monomials[size * words + index] = from.monomials[term * from.words + index];
    }
    values[size] = from.values[term];
    if (values[size] == LARGE) {
      setNext(from.large[term]);
    }
    size++;
  }

  /** Changes an exponent of the last term. */
  SortedTerms raise(int variable, int by) {
    int field = variable + 1;
    monomials[(size - 1) * words] += (long) by << shift(0);
    monomials[(size - 1) * words + field / 3] += (long) by << shift(field);
    return this;
  }

  SortedTerms add(SortedTerms other) {
    return plusProduct(other, ONE, 0);
  }

  /** This plus one term of the factor times the other. */
  private SortedTerms plusProduct(SortedTerms other, SortedTerms factor, int term) {
    int variables = Math.max(variables(), Math.max(other.variables(), factor.variables()));
    SortedTerms sum = new SortedTerms(variables, size + other.size);
    long scale = factor.values[term];
    long[] next = new long[sum.words];
    int mine = 0;
    for (int theirs = 0; theirs < other.size; theirs++) {
      multiply(next, other, theirs, factor, term);
      int order = -1;
      while (mine < size && (order = compare(mine, next)) > 0) {
        sum.copy(this, mine++);
      }
      long addend = order == 0 ? values[mine++] : 0;
      long total = multiplyAdd(other.values[theirs], scale, addend);
      sum.values[sum.size] = total;
      if (total == LARGE) {
        BigInteger product = other.coefficient(theirs);
        product = scale == 1 ? product : product.multiply(factor.coefficient(term));
        sum.setNext(addend == 0 ? product : product.add(coefficient(mine - 1)));
      }
      if (sum.values[sum.size] != 0) {
        for (int index = 0; index < next.length; index++) {
          sum.monomials[sum.size * next.length + index] = next[index];
        }
        sum.size++;
      }
    }
    while (mine < size) {
      sum.copy(this, mine++);
    }
    Work.requireTerms(sum.size);
    return sum;
  }

  /** a·b + c, if all of them and it are short. */
  private static long multiplyAdd(long a, long b, long c) {
    long product = a * b;
    long total = product + c;
    boolean fits =
        a != LARGE
            && b != LARGE
            && c != LARGE
            && Math.multiplyHigh(a, b) == product >> SHORT_BITS
            && product >> SHORT_BITS == product >> 63
            && total >> SHORT_BITS == total >> 63;
    return fits ? total : LARGE;
  }

  private static void multiply(long[] product, SortedTerms left, int i, SortedTerms right, int j) {
    for (int index = 0; index < product.length; index++) {
      product[index] = left.word(i, index) + right.word(j, index);
    }
  }

  private int compare(int term, long[] monomial) {
    for (int index = 0; index < monomial.length; index++) {
      if (word(term, index) != monomial[index]) {
        return Long.compare(word(term, index), monomial[index]);
      }
    }
    return 0;
  }

  boolean isSameAs(SortedTerms other) {
    boolean same = size == other.size;
    for (int term = 0; same && term < size; term++) {
      same = coefficient(term).equals(other.coefficient(term));
      for (int index = 0; same && index < Math.max(words, other.words); index++) {
        same = word(term, index) == other.word(term, index);
      }
    }
    return same;
  }

  SortedTerms multiply(SortedTerms other) {
    return size < other.size ? other.times(this, 0, size) : times(other, 0, other.size);
  }

  /** By halves, so that like terms meet early, and the limits are met before the heap is full. */
  private SortedTerms times(SortedTerms other, int from, int to) {
    if (to - from > 4) {
      int middle = (from + to) / 2;
      Interruption.check();
      return times(other, from, middle).add(times(other, middle, to));
    }
    SortedTerms sum = new SortedTerms(0, 0);
    for (int term = from; term < to; term++) {
      sum = sum.plusProduct(this, other, term);
    }
    return sum;
  }

  /** The quotient, if there is no remainder. */
  Optional<SortedTerms> divide(SortedTerms divisor) {
    SortedTerms quotient = new SortedTerms(Math.max(variables(), divisor.variables()), size);
    // For each term of the divisor, how many of the quotient it has been multiplied by; for the
    // first, how many terms of the dividend are used.
    int[] used = new int[divisor.size];
    long[] top = new long[quotient.words];
    long[] next = new long[quotient.words];
    while (true) {
      BigInteger left = takeLargest(divisor, quotient, used, top, next);
      if (left == null) {
        return Optional.of(quotient);
      }
      if (left.signum() != 0) {
        BigInteger lead = divisor.coefficient(0);
        BigInteger[] share =
            lead.equals(BigInteger.ONE)
                ? new BigInteger[] {left, BigInteger.ZERO}
                : left.divideAndRemainder(lead);
        long borrows = share[1].signum() == 0 ? 0 : GUARDS;
        for (int index = 0; index < top.length; index++) {
          top[index] -= divisor.word(0, index);
          borrows |= top[index] & GUARDS;
        }
        if (borrows != 0) {
          return Optional.empty();
        }
        quotient.append(share[0]);
        System.arraycopy(top, 0, quotient.monomials, (quotient.size - 1) * top.length, top.length);
      }
    }
  }

  /** The remainder's coefficient at its largest monomial, which goes to top; none at its end. */
  private @Nullable BigInteger takeLargest(
      SortedTerms divisor, SortedTerms quotient, int[] used, long[] top, long[] next) {
    Arrays.fill(top, -1);
    if (used[0] < size) {
      Arrays.setAll(top, index -> word(used[0], index));
    }
    for (int j = 1; j < used.length; j++) {
      if (used[j] < quotient.size) {
        multiply(next, quotient, used[j], divisor, j);
        if (Arrays.compare(next, top) > 0) {
          System.arraycopy(next, 0, top, 0, top.length);
        }
      }
    }
    if (top[0] < 0) {
      return null;
    }
    BigInteger left =
        used[0] < size && compare(used[0], top) == 0 ? coefficient(used[0]++) : BigInteger.ZERO;
    for (int j = 1; j < used.length; j++) {
      if (used[j] < quotient.size) {
        multiply(next, quotient, used[j], divisor, j);
        if (Arrays.equals(next, top)) {
          left = left.subtract(quotient.coefficient(used[j]++).multiply(divisor.coefficient(j)));
        }
      }
    }
    return left;
  }
}
