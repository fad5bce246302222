package org.vwk.testkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Declared;
import org.vwk.oracle.internal.Diagnoser;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.Precision;
import org.vwk.oracle.internal.Reply;
import org.vwk.oracle.internal.Tally;

/**
 * Asserts that numbers agree with the oracle. A failure is an {@link AssertionError} that gives the
 * error, and names the convention under which the numbers would be right. Needs no test framework.
 * Immutable and safe across threads; keep one in a constant, so that its oracle stays warm.
 */
public final class OracleAssertions {
  private static final int FAILURES_SHOWN = 5;
  private static final int LOW_DEGREES_PROBED = 6;

  private final Oracle oracle;
  private final double tolerance;
  private final List<Declared> declared;

  private OracleAssertions(Oracle oracle, double tolerance, List<Declared> declared) {
    this.oracle = oracle;
    this.tolerance = tolerance;
    this.declared = declared;
  }

  /** At the tolerance 1e-12, on each query's scale. */
  public static OracleAssertions create() {
    return new OracleAssertions(Oracle.create(), Precision.DOUBLE.defaultTolerance(), List.of());
  }

  public OracleAssertions withTolerance(double other) {
    return new OracleAssertions(Grader.oracleFor(other), other, declared);
  }

  /** Grades under these conventions as well. */
  public OracleAssertions withConventions(Convention... conventions) {
    return new OracleAssertions(oracle, tolerance, Declared.with(declared, List.of(conventions)));
  }

  /** NaN fails, as does any number where none exists, and an infinity that is no overflow. */
  public void assertAgrees(Query query, double actual) {
    assertRight(List.of(query), asked -> Reply.of(actual));
  }

  /** For an implementation with more digits than a double. */
  public void assertAgrees(Query query, BigDecimal actual) {
    assertRight(List.of(query), asked -> new Reply(Reply.Kind.NUMBER, actual.toString(), actual));
  }

  /** After a failure the implementation is also asked at low degrees, for a surer diagnosis. */
  public void assertAgrees(Query query, ToDoubleFunction<Query> implementation) {
    Grader grader = grader();
    Grade grade = grader.grade(0, query, Reply.of(implementation.applyAsDouble(query)));
    if (grade.failed()) {
      List<Grade> evidence = new ArrayList<>(List.of(grade));
      IntStream.rangeClosed(0, LOW_DEGREES_PROBED)
          .mapToObj(degree -> atDegree(query, degree))
          .filter(other -> !other.equals(query) && grader.suits(other))
          .forEach(other -> evidence.add(grader.grade(0, other, probe(implementation, other))));
      failIfWrong(grader, List.of(grade), evidence);
    }
  }

  /** Reports all the failures together. No queries at all is a failure too. */
  public void assertAllAgree(Collection<Query> queries, ToDoubleFunction<Query> implementation) {
    if (queries.isEmpty()) {
      throw new AssertionError("there are no queries, so nothing was checked");
    }
    assertRight(queries, query -> Reply.of(implementation.applyAsDouble(query)));
  }

  private void assertRight(Collection<Query> queries, Function<Query, Reply> replies) {
    Grader grader = grader();
    List<Grade> grades =
        queries.stream().map(it -> grader.grade(0, it, replies.apply(it))).toList();
    failIfWrong(grader, grades, grades);
  }

  private Grader grader() {
    return new Grader(oracle, tolerance, declared, Precision.DOUBLE);
  }

  private static Query atDegree(Query query, int degree) {
    Query other = query.withDegree(degree);
    return query.quantity().isIndexed()
        ? other.withIndex(Math.min(query.index(), Math.max(degree - 1, 0)))
        : other;
  }

  /** An exception on a query that the caller never asked must not hide the failure. */
  private static Reply probe(ToDoubleFunction<Query> implementation, Query query) {
    try {
      return Reply.of(implementation.applyAsDouble(query));
    } catch (RuntimeException unsupported) {
      return Reply.other(Reply.Kind.UNSUPPORTED, "unsupported");
    }
  }

  private static void failIfWrong(Grader grader, List<Grade> grades, List<Grade> evidence) {
    List<Grade> failures = new Tally(grades).failures();
    if (failures.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>();
    if (grades.size() > 1) {
      lines.add(failures.size() + " of " + grades.size() + " numbers disagree; the worst:");
    }
    failures.stream().limit(FAILURES_SHOWN).map(Grade::account).forEach(lines::add);
    Diagnoser.of(grader, evidence).forEach(diagnosis -> lines.add("Diagnosis: " + diagnosis));
    throw new AssertionError(String.join("\n", lines));
  }
}
