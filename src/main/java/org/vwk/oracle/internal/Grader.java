package org.vwk.oracle.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grade.Outcome;
import org.vwk.table.internal.JsonOutput;

/**
 * Judges replies at one tolerance, under the conventions declared. For one thread.
 *
 * @param reading what the replies so far have settled of those conventions
 */
public record Grader(
    Oracle oracle,
    double tolerance,
    List<Declared> declared,
    Precision precision,
    Reading reading) {
  /** A relative error from which on no digit is correct. */
  private static final double NO_DIGIT = 0.1;

  private static final double LEAST_TOLERANCE = 1e-300;
  private static final int SPARE_DIGITS = 12;
  private static final int UNSURE_DIGITS = 3;

  public Grader(Oracle oracle, double tolerance, List<Declared> declared, Precision precision) {
    this(oracle, tolerance, declared, precision, new Reading(oracle, declared, precision));
  }

  /** An oracle with digits to spare at that tolerance, which must be from 1e-300 to below 1. */
  public static Oracle oracleFor(double tolerance) {
    if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
      throw new RefusedException(
          "the tolerance must be at least 1e-300 and below 1, not " + JsonOutput.text(tolerance));
    }
    return Oracle.create().withDigits(Math.max(30, SPARE_DIGITS - (int) Math.log10(tolerance)));
  }

  public int digits() {
    return oracle.digits();
  }

  /** The same grader with more conventions. */
  Grader supposing(List<Convention> more) {
    return new Grader(oracle, tolerance, Declared.with(declared, more), precision);
  }

  /** Whether the number exists, and lies well within the range of the precision. */
  public boolean suits(Query query) {
    Expected expected = grade(0, query, Reply.of(0)).expected();
    return expected != null && precision.suits(expected);
  }

  public Grade grade(long line, Query asked, Reply reply) {
    Grade.Subject subject = Grade.Subject.of(asked);
    if (reply.kind() == Reply.Kind.UNSUPPORTED) {
      return missing(line, subject, reply, "");
    }
    Query meant;
    try {
      meant = reading.meant(asked);
    } catch (RefusedException impossible) {
      return missing(line, subject, reply, String.valueOf(impossible.getMessage()));
    }
    Optional<String> missing = reading.whyMissing(asked, meant);
    if (missing.isPresent()) {
      return missing(line, subject, reply, missing.get());
    }
    Expected expected = reading.expected(asked, meant, reply, tolerance);
    boolean excusable = precision.canMeet(tolerance);
    if (reply.kind() != Reply.Kind.NUMBER) {
      return excusable && precision.overflowsTo(expected, reply.signOfInfinity(), tolerance)
          ? new Grade(line, subject, reply, expected, Outcome.OVERFLOWED, 0, 0, "")
          : unmeasured(line, subject, reply, expected, "");
    }
    double error = errorOf(expected, reply);
    boolean hasDigit = expected.relativeErrorOf(reply.number()) <= Math.max(NO_DIGIT, tolerance);
    Outcome outcome =
        error > tolerance ? Outcome.INACCURATE : hasDigit ? Outcome.RIGHT : Outcome.ILL_CONDITIONED;
    if (outcome != Outcome.RIGHT && excusable && precision.underflowsTo(expected, reply.number())) {
      return new Grade(line, subject, reply, expected, Outcome.UNDERFLOWED, 0, 0, "");
    }
    double ulps = error > 0 ? precision.ulps(expected, reply.number()) : 0;
    return new Grade(line, subject, reply, expected, outcome, error, ulps, "");
  }

  /** What is left in the oracle's last digits is its own rounding, and no error of the reply. */
  private double errorOf(Expected expected, Reply reply) {
    double unsure = Math.pow(10, UNSURE_DIGITS - oracle.digits());
    double measured = expected.errorOf(reply.number());
    return measured < unsure && expected.relativeErrorOf(reply.number()) < NO_DIGIT ? 0 : measured;
  }

  /** The grade where the number does not exist, and the one right reply is to refuse. */
  static Grade missing(long line, Grade.Subject subject, Reply reply, String why) {
    return unmeasured(line, subject, reply, null, why.lines().findFirst().orElse(""));
  }

  /** The grade where the reply, or else the right answer, is no number. */
  private static Grade unmeasured(
      long line, Grade.Subject subject, Reply reply, @Nullable Expected expected, String remark) {
    Outcome outcome =
        switch (reply.kind()) {
          case NUMBER, NOT_FINITE -> expected == null ? Outcome.NOT_REFUSED : Outcome.NOT_FINITE;
          case REFUSED -> expected == null ? Outcome.RIGHT : Outcome.WRONGLY_REFUSED;
          case UNSUPPORTED -> Outcome.UNSUPPORTED;
          case RUBBISH -> Outcome.RUBBISH;
          case CRASH -> Outcome.CRASH;
          case HANG -> Outcome.HANG;
        };
    double error =
        outcome == Outcome.RIGHT || outcome == Outcome.UNSUPPORTED ? 0 : Double.POSITIVE_INFINITY;
    return new Grade(line, subject, reply, expected, outcome, error, error, remark);
  }
}
