package org.vwk.oracle.internal.quantities;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.basis.internal.Routes;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.FreeWeight;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;

/** One quantity. Its numbers are computed a row at a time, as all the indices of one degree. */
public interface Recipe {
  /** What a query has besides its law and its degree. */
  enum Input {
    NONE,
    INDEX,
    POINT,
    SIGNAL
  }

  /** A number, and the scale of its errors. */
  record Scaled(Enclosure number, Wide scale) {}

  /** The numbers of one row by their queries, and about how much memory they take. */
  record Row(Function<Query, Scaled> numbers, int bytes) {}

  static Recipe of(Quantity quantity) {
    return switch (quantity) {
      case MOMENT -> new Moment();
      case ALPHA -> new Alpha();
      case BETA -> new Beta();
      case COEFFICIENT -> new Coefficient();
      case VALUE -> new PointValue(0);
      case DERIVATIVE -> new PointValue(1);
      case NODE -> new RuleEntry(false);
      case WEIGHT -> new RuleEntry(true);
      case PENALTY -> new Penalty();
    };
  }

  static Recipe of(Query query) {
    Optional<FreeWeight> free = FreeShape.weightOf(query.law());
    return free.isPresent() && of(query.quantity()).isPolynomial()
        ? new FreeEntry(free.get(), query.quantity())
        : of(query.quantity());
  }

  static boolean hasPoint(Query query) {
    return of(query).input() == Input.POINT;
  }

  default Input input() {
    return Input.NONE;
  }

  /** A query of that degree, with the plainest inputs. */
  Query query(Law law, int degree);

  /** Those that are about this quantity, beside any that count its degree or change its law. */
  default Set<Convention> conventions() {
    return Set.of();
  }

  /**
   * The row of that query. Each step of effort, from 0, doubles the precision; where that is too
   * low, this or the row throws {@link org.vwk.arithmetic.internal.ImpreciseException}.
   */
  Row enclose(Query query, Workbench bench, int effort);

  /** The row, for a backend to run. */
  Computation computation(Query query);

  /** The number, out of what its row's {@link #computation} yields. */
  Value pick(Answer answer, Query query);

  /** Only polynomials take a sign, are scaled, or exist without orthogonality. */
  default boolean isPolynomial() {
    return conventions().contains(Convention.ALTERNATING_SIGN);
  }

  /** Whether its queries name a rule, whose size is their degree and so at least 1. */
  default boolean isOfRule() {
    return false;
  }

  /** Whether only computing the number can tell if it exists. Refuses one that is past a limit. */
  default boolean isInDoubt(Query query) {
    return false;
  }

  default int maxDegree() {
    return Routes.MAX_DEGREE;
  }

  /** The highest degree that is drawn at random, where the oracle is still quick. */
  default int mostDrawn(Query query) {
    return AffineLaw.of(query.law()).hasClosedForm()
        ? maxDegree()
        : Routes.MAX_DEGREE_FROM_MOMENTS - 1;
  }

  /** The highest moment that the number depends on. */
  default int order(Query query) {
    return 2 * query.degree();
  }

  default int lastIndex(Query query) {
    return query.degree();
  }

  /** Refuses where the law lacks the points or the moments. */
  default void requireExistence(Query query) {
    Routes.requireDegree(query.law(), query.degree());
  }

  /** One query for all those of a row. */
  default Query row(Query query) {
    return input() == Input.INDEX ? query.withIndex(0) : query;
  }
}
