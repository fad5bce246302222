package org.vwk.oracle.internal.hunt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.Law;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.Grader;
import org.vwk.oracle.internal.HardCases;
import org.vwk.oracle.internal.quantities.Recipe;

/**
 * The seeded queries of a hunt. The first is plain, some are the known hard cases and the corners
 * of what the program serves, and kinds that the program keeps calling unsupported grow rare, as do
 * the degrees at which it keeps breaking.
 */
final class HuntCases {
  private static final int HARD_CASE_EVERY = 4;

  /**
   * A short hunt is left to chance; from here on every other query is a corner, while they last.
   */
  private static final int CORNERS_FROM = 50;

  private static final int UNSUPPORTED_IN_A_ROW = 3;
  private static final int RETRY_ONE_IN = 20;
  private static final int RETRY_BROKEN_ONE_IN = 100;
  private static final int MOST_DRAWS = 20_000;
  private static final int MOST_UNANSWERED = 20;
  private static final int PLAIN_DRAWS = 100;
  private static final int TROUBLE_ENOUGH = 3 * Adapter.HANG_COST;

  /** What the crashes and hangs of one family and quantity have cost, and where they begin. */
  private record Trouble(int cost, int leastDegree) {
    static final Trouble NONE = new Trouble(0, Integer.MAX_VALUE);

    boolean covers(Query query) {
      return cost >= TROUBLE_ENOUGH && query.degree() >= leastDegree;
    }

    Trouble and(Trouble other) {
      return new Trouble(cost + other.cost, Math.min(leastDegree, other.leastDegree));
    }
  }

  private final HuntPlan plan;
  private final Grader grader;
  private final Random random;
  private final Cases cases;
  private final Deque<Query> hard = new ArrayDeque<>();

  /**
   * For each family, quantity and pair of them, how often it was unsupported; negative once it was
   * supported.
   */
  private final Map<Object, Integer> refusals = new HashMap<>();

  private final Map<List<Object>, Trouble> troubles = new HashMap<>();
  private final List<Query> corners = new ArrayList<>();
  private final List<String> unanswered = new ArrayList<>();
  private int drawn;

  HuntCases(HuntPlan plan, Grader grader) {
    this.plan = plan;
    this.grader = grader;
    // Random's algorithm is fixed by its specification, but near seeds start alike unless mixed.
    this.random = new Random(Long.reverseBytes(plan.seed() * 0x9E3779B97F4A7C15L));
    this.cases = new Cases(random::nextInt);
    for (HardCases.Kind kind : HardCases.all()) {
      List<Query> queries = kind.queries();
      int size = queries.size();
      Stream.of(0, size / 2, size - 1)
          .distinct()
          .map(queries::get)
          .filter(query -> plan.families().contains(query.family()) && plan.allows(query))
          .forEach(hard::add);
    }
  }

  Query next() {
    drawn++;
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      Interruption.check();
      Optional<Query> query;
      if (drawn % HARD_CASE_EVERY == 0 && !hard.isEmpty()) {
        query = Optional.of(hard.remove());
      } else if (drawn > CORNERS_FROM && drawn % 2 == 1 && !corners.isEmpty()) {
        query = Optional.of(corners.remove(random.nextInt(corners.size())));
      } else {
        query = draw(drawn == 1 && draws < PLAIN_DRAWS);
      }
      query = query.filter(this::isWorthAsking).map(this::rounded).filter(plan::allows);
      if (query.flatMap(it -> unlessPastALimit(it, () -> grader.suits(it))).orElse(false)) {
        return query.orElseThrow();
      }
    }
    throw new RefusedException(
        plan.where().equals(Where.ANYWHERE)
            ? "these laws have no such numbers or rules in the range of "
                + grader.precision()
                + " precision; choose other laws or quantities"
            : "none of "
                + MOST_DRAWS
                + " queries drawn meets --where; widen it, or fix the parameters with --law");
  }

  /** The queries that were drawn, but that the oracle could not answer, each with the reason. */
  List<String> unanswered() {
    return List.copyOf(unanswered);
  }

  /** A query that is past the oracle's limits is noted, unless nearly all of them are. */
  private <R> Optional<R> unlessPastALimit(Query query, Supplier<R> work) {
    try {
      return Optional.of(work.get());
    } catch (RefusedException | UndecidedException pastALimit) {
      unanswered.add(query + ", for which the oracle gave up: " + pastALimit.getMessage());
      if (unanswered.size() > drawn + MOST_UNANSWERED) {
        throw pastALimit;
      }
      return Optional.empty();
    }
  }

  private Optional<Query> draw(boolean plain) {
    int which = random.nextInt(plan.families().size() + plan.laws().size());
    boolean given = which < plan.laws().size();
    Law law =
        given ? plan.laws().get(which) : cases.law(plan.families().get(which - plan.laws().size()));
    if (!plan.where().admits(law) || !(given || grader.precision().holds(law))) {
      return Optional.empty();
    }
    Recipe recipe = Recipe.of(cases.oneOf(plan.quantities()));
    Query kind = recipe.isOfRule() ? recipe.query(law, 1).withRule(rule()) : recipe.query(law, 1);
    if (seemsUnsupported(Grade.Subject.of(kind)) && random.nextInt(RETRY_ONE_IN) > 0) {
      return Optional.empty();
    }
    int maxDegree = plain ? 1 : plan.maxDegree(law);
    return unlessPastALimit(
        kind, () -> cases.query(grader.oracle(), kind, maxDegree, plan.where()));
  }

  private boolean isWorthAsking(Query query) {
    Trouble trouble = troubles.getOrDefault(Grade.Subject.of(query).kind(), Trouble.NONE);
    return !trouble.covers(query) || random.nextInt(RETRY_BROKEN_ONE_IN) == 0;
  }

  private Query rounded(Query query) {
    return Recipe.hasPoint(query)
        ? query.withPoint(grader.precision().round(query.point()))
        : query;
  }

  /** With one rule no choice is drawn, so that a seed keeps its cases. */
  private String rule() {
    return plan.rules().size() == 1 ? plan.rules().get(0) : cases.oneOf(plan.rules());
  }

  /**
   * A family that is unsupported for quantities which the program has, is taken to be so for all;
   * and likewise a quantity. That spares asking each pair of the many weights and laws.
   */
  private boolean seemsUnsupported(Grade.Subject subject) {
    Stream<Object> keys =
        plan.families().stream().allMatch(Cases.FAMILIES::contains)
            ? Stream.of(subject.kind())
            : Stream.of(subject.kind(), List.of(subject.family()), subject.topic());
    return keys.anyMatch(key -> refusals.getOrDefault(key, 0) >= UNSUPPORTED_IN_A_ROW);
  }

  void learn(Grade grade) {
    Object family = List.of(grade.subject().family());
    Object topic = grade.subject().topic();
    List<Object> kind = grade.subject().kind();
    if (grade.reply().isFault()) {
      troubles.merge(
          kind, new Trouble(Adapter.cost(grade.reply()), grade.subject().degree()), Trouble::and);
    } else if (grade.outcome() == Grade.Outcome.UNSUPPORTED) {
      refusals.merge(kind, 1, Integer::sum);
      refusals.merge(family, refusals.getOrDefault(topic, 0) < 0 ? 1 : 0, Integer::sum);
      refusals.merge(topic, refusals.getOrDefault(family, 0) < 0 ? 1 : 0, Integer::sum);
    } else {
      if (refusals.getOrDefault(kind, 0) >= 0) {
        corners.addAll(Corners.like(grade.query(), plan));
      }
      Stream.of(kind, family, topic).forEach(key -> refusals.put(key, Integer.MIN_VALUE));
    }
  }
}
