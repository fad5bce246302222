package org.vwk.oracle.internal.hunt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.Tally;

/** Property-tests a program: asks seeded queries, and shrinks each kind of failure. */
public final class Hunt {
  /**
   * Failures of one family, quantity and outcome.
   *
   * @param smallest the smallest query found whose error has the order of the worst
   * @param alone whether the smallest also fails as the only query of a run
   */
  public record Finding(Grade smallest, Grade worst, int count, boolean alone) {}

  /**
   * The findings have the gravest first.
   *
   * @param cutShort why the hunt ended before its last case, if it did
   */
  public record Result(
      Tally tally, List<Finding> findings, Optional<String> cutShort, List<String> neverAsked) {}

  /** A fault of the protocol, then the largest error, then the smallest query. */
  private static final Comparator<Grade> GRAVEST_FIRST =
      Comparator.comparing((Grade grade) -> !grade.reply().isFault())
          .thenComparingDouble(grade -> -grade.error())
          .thenComparing(Grade::query, Shrinker.SMALLEST_FIRST);

  private static final int MOST_SHRUNK = 24;
  private static final int SHRINKING_BUDGET = 2000;

  /** A shrunk error keeps this share of the worst, or of 1, past which no digit is left to lose. */
  private static final double SHARE_KEPT = 1.0 / 3;

  /** A program that has answered nothing is given up after two hangs, or a dozen crashes. */
  private static final int COST_OF_SILENCE = 2 * Adapter.HANG_COST;

  private static final int MOST_HANGS = 10;

  private final Adapter program;
  private final Grader grader;

  /** The failures that were met while shrinking. */
  private final List<Grade> probes = new ArrayList<>();

  public Hunt(Adapter program, Grader grader) {
    this.program = program;
    this.grader = grader;
  }

  /** Progress is told the cases done. */
  public Result run(HuntPlan plan, IntConsumer progress) {
    HuntCases cases = new HuntCases(plan, grader);
    List<Grade> grades = new ArrayList<>();
    Optional<String> cutShort = Optional.empty();
    while (cutShort.isEmpty() && grades.size() < plan.cases()) {
      Grade grade = ask(cases.next());
      grades.add(grade);
      cases.learn(grade);
      progress.accept(grades.size());
      cutShort =
          grade.reply().isFault() && grades.size() < plan.cases() ? whyToStop(grades) : cutShort;
    }
    program.stop();
    // A program that never answers has nothing to do with the query.
    boolean mute = grades.stream().allMatch(grade -> grade.reply().isFault());
    List<Finding> findings = new ArrayList<>();
    for (List<Grade> kind : kinds(grades)) {
      findings.add(
          mute || findings.size() >= MOST_SHRUNK
              ? new Finding(kind.get(0), kind.get(0), kind.size(), true)
              : shrink(kind, query -> plan.allows(query) && isAnswered(query)));
    }
    findings.sort(Comparator.comparing(Finding::smallest, GRAVEST_FIRST));
    List<String> gaps = new ArrayList<>(Coverage.neverAsked(plan, grades));
    gaps.addAll(cases.unanswered());
    return new Result(new Tally(grades, probes), findings, cutShort, gaps);
  }

  /** Asks one query, as it is. */
  public Result replay(Query query) {
    Grade grade = ask(query);
    program.stop();
    List<Finding> found = grade.failed() ? List.of(new Finding(grade, grade, 1, true)) : List.of();
    return new Result(new Tally(List.of(grade)), found, Optional.empty(), List.of());
  }

  private Grade ask(Query query) {
    return grader.grade(0, query, program.ask(query, grader.digits()));
  }

  private boolean isAnswered(Query query) {
    try {
      return grader.suits(query);
    } catch (RefusedException | UndecidedException pastALimit) {
      return false;
    }
  }

  private static Optional<String> whyToStop(List<Grade> grades) {
    if (grades.stream().allMatch(grade -> grade.reply().isFault())
        && grades.stream().mapToInt(grade -> Adapter.cost(grade.reply())).sum()
            >= COST_OF_SILENCE) {
      return Optional.of("the program answered none of them");
    }
    return new Tally(grades).count(Grade.Outcome.HANG) >= MOST_HANGS
        ? Optional.of("the program hung " + MOST_HANGS + " times")
        : Optional.empty();
  }

  /** The gravest kind first, and in each its gravest failure. */
  private static Collection<List<Grade>> kinds(List<Grade> grades) {
    List<Grade> failures = grades.stream().filter(Grade::failed).sorted(GRAVEST_FIRST).toList();
    return Tally.grouped(failures, it -> List.of(it.subject().kind(), it.outcome()));
  }

  private Finding shrink(List<Grade> kind, Predicate<Query> allowed) {
    Grade worst = kind.get(0);
    Comparator<Grade> smallestFirst = Comparator.comparing(Grade::query, Shrinker.SMALLEST_FIRST);
    double least = SHARE_KEPT * Math.min(worst.error(), 1);
    Search grave =
        new Search(
            kind.stream().filter(it -> it.error() >= least).min(smallestFirst).orElseThrow(),
            least,
            allowed);
    Shrinker.shrink(grave.smallest.query(), grave);
    if (worst.outcome() == Grade.Outcome.INACCURATE) {
      // Lesser errors set in sooner, and the report gives the degree at which they do.
      Search slight = new Search(Collections.min(kind, smallestFirst), 0, allowed);
      Shrinker.lowerDegree(slight.smallest.query(), slight);
    }
    Grade smallest = grave.smallest;
    program.stop();
    boolean alone = smallest.outcome() == Grade.Outcome.HANG || ask(smallest.query()).failed();
    program.stop();
    return new Finding(
        smallest, smallest.error() > worst.error() ? smallest : worst, kind.size(), alone);
  }

  /** Whether a query of the plan fails in the same way and as badly, until the budget is spent. */
  private final class Search implements Predicate<Query> {
    private final double leastError;
    private final Predicate<Query> allowed;
    private Grade smallest;
    private int budget = SHRINKING_BUDGET;

    Search(Grade failure, double leastError, Predicate<Query> allowed) {
      this.smallest = failure;
      this.leastError = leastError;
      this.allowed = allowed;
    }

    @Override
    public boolean test(Query query) {
      if (budget <= 0 || !allowed.test(query)) {
        return false;
      }
      Grade grade = ask(query);
      // A query of high degree is slow on both sides.
      budget -= Adapter.cost(grade.reply()) + query.degree() / 50;
      boolean same = grade.outcome() == smallest.outcome() && grade.error() >= leastError;
      if (same) {
        smallest = grade;
        probes.add(grade);
      }
      return same;
    }
  }
}
