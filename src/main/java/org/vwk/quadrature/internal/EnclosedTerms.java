package org.vwk.quadrature.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.PrecisionLoop;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.quadrature.internal.eigen.NodeGuesses;

/** Enclosures of a matrix's terms, at whatever precisions are asked for. Safe across threads. */
final class EnclosedTerms {
  static final PrecisionLoop LOOP = loop(1 << 19);

  private static final int GUARD_BITS = 64;
  private static final int FEW_NODES = 64;

  private final JacobiMatrix matrix;
  private final Map<Integer, RecurrenceTerms<Enclosure>> rounded = new HashMap<>();
  private @Nullable RecurrenceTerms<Enclosure> finest;
  private long finestBits;
  private int loss;
  private boolean triedExactly;

  EnclosedTerms(JacobiMatrix matrix) {
    this.matrix = matrix;
    this.loss = GUARD_BITS + matrix.expectedLoss();
  }

  static PrecisionLoop loop(int limit) {
    return new PrecisionLoop(
        limit,
        "could not establish the rule within the limit of "
            + limit
            + " working bits; ask for fewer nodes");
  }

  synchronized RecurrenceTerms<Enclosure> at(int bits) {
    return rounded.computeIfAbsent(
        bits, b -> NodeGuesses.rounded(Enclosures.rigorous(b), atLeast(b)));
  }

  private RecurrenceTerms<Enclosure> atLeast(int bits) {
    if (finest != null && finestBits >= bits) {
      return finest;
    }
    int first = bits + loss;
    return loop((int) Math.min((long) first * matrix.patience(), LOOP.limit()))
        .until(first, working -> attempt(working, first), terms -> finestBits >= bits);
  }

  private RecurrenceTerms<Enclosure> attempt(int working, int first) {
    boolean suspect = finest == null && working >= 8 * first && !triedExactly;
    if (suspect && (matrix.isCheap() || matrix.size() <= FEW_NODES)) {
      // A divisor that is truly zero, and so a rule that does not exist, is refused here.
      NodePolynomial.whereExact(() -> matrix.terms(Arithmetics.exact()));
      triedExactly = true;
    }
    RecurrenceTerms<Enclosure> terms = matrix.enclosed(Enclosures.rigorous(working));
    finest = terms;
    finestBits = Math.min(accuracy(terms), working);
    loss = Math.max(loss, (int) (working - Math.max(finestBits, 0)) + GUARD_BITS);
    return terms;
  }

  /** An offset may be zero, so it is measured against the root of its β too. */
  private static long accuracy(RecurrenceTerms<Enclosure> terms) {
    long least = Long.MAX_VALUE;
    for (int k = 1; k < terms.beta().size(); k++) {
      Enclosure beta = terms.beta().get(k);
      Enclosure offset = terms.offsets().get(k);
      long ofOffset = Math.max(offset.upperBits(), beta.upperBits() / 2) - offset.radiusBits();
      least = Math.min(least, Math.min(beta.accurateBits(), ofOffset));
    }
    return least;
  }
}
