package org.vwk.oracle.internal;

import static org.vwk.oracle.Convention.DEGREE_MINUS_ONE;
import static org.vwk.oracle.Convention.DEGREE_PLUS_ONE;
import static org.vwk.oracle.Convention.DOUBLE_INPUTS;
import static org.vwk.oracle.Convention.PROPORTIONAL_WEIGHTS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Query;

/**
 * Finds the conventions under which failures are right, by grading them again under each
 * combination. Replies are taken together by family and quantity, or failing that by law.
 *
 * <p>A combination is named only if it keeps every right number right, and makes all the wrong ones
 * right; or else several, among them those of lowest degree, as it does for a library that also
 * loses accuracy further up. Only different numbers are evidence: a query that is repeated counts
 * once, and a constant proves nothing.
 */
public final class Diagnoser {
  /** At most one of each list holds. */
  private static final List<List<Convention>> RIVALS =
      List.of(
          List.of(
              Convention.MONIC,
              Convention.CLASSICAL,
              Convention.PROBABILISTS_HERMITE,
              Convention.ORTHONORMAL),
          List.of(Convention.VARIANCE_FOR_SD, Convention.SD_FOR_VARIANCE),
          List.of(Convention.SHIFTED_PARAMETERS, Convention.SHIFTED_PARAMETERS_DOWN),
          List.of(
              Convention.UNNORMALIZED_WEIGHTS, Convention.NORMALIZED_WEIGHTS, PROPORTIONAL_WEIGHTS),
          List.of(DEGREE_PLUS_ONE, DEGREE_MINUS_ONE));

  private static final int MOST_AT_ONCE = 5;
  private static final int ENOUGH_EVIDENCE = 3;
  private static final int MOST_LAWS_TRIED = 30;

  /** Above this tolerance numbers agree by chance, so all of them must. */
  private static final double STRICT_TOLERANCE = 1e-6;

  /** A number this near the tolerance may pass under a wrong convention by its rounding alone. */
  private static final double CLEARLY_WRONG = 30;

  /** A common factor nearer to 1 is taken for an error. */
  private static final double CLEAR_FACTOR = 1e-3;

  /** The equally short combinations that explain equally many of a group's failures. */
  private record Fit(
      List<List<Convention>> tied, Grade.Subject subject, int explained, int remaining) {}

  private final Grader grader;

  private Diagnoser(Grader grader) {
    this.grader = grader;
  }

  /** Those that explain the most come first. */
  public static List<Diagnosis> of(Grader grader, List<Grade> grades) {
    Diagnoser diagnoser = new Diagnoser(grader);
    List<Grade> numbers =
        grades.stream().filter(it -> it.isSupported() && it.subject().query() != null).toList();
    List<Fit> fits =
        Tally.grouped(numbers, it -> it.subject().kind()).stream()
            .flatMap(group -> diagnoser.ofFamily(group).stream())
            .toList();
    // A tie goes to what the other groups suggest: reversed weights fit swapped parameters too.
    Map<Convention, Double> votes = new EnumMap<>(Convention.class);
    for (Fit fit : fits) {
      fit.tied().stream()
          .flatMap(List::stream)
          .forEach(each -> votes.merge(each, 1.0 / fit.tied().size(), Double::sum));
    }
    Map<List<Convention>, Diagnosis> merged = new LinkedHashMap<>();
    for (Fit fit : fits) {
      Diagnosis diagnosis = choose(fit, votes);
      merged.merge(diagnosis.conventions(), diagnosis, Diagnosis::merge);
    }
    return merged.values().stream()
        .sorted(Comparator.comparingInt(diagnosis -> -diagnosis.explained()))
        .toList();
  }

  private static Diagnosis choose(Fit fit, Map<Convention, Double> votes) {
    List<Convention> chosen =
        Collections.max(
            fit.tied(),
            Comparator.comparingDouble(
                all -> all.stream().mapToDouble(each -> votes.getOrDefault(each, 0.0)).sum()));
    return new Diagnosis(
        chosen,
        fit.tied().stream().filter(other -> !other.equals(chosen)).map(Diagnosis::names).toList(),
        Set.of(fit.subject().family()),
        Set.of(fit.subject().quantity()),
        fit.explained(),
        fit.remaining());
  }

  private List<Fit> ofFamily(List<Grade> group) {
    Optional<Fit> common = best(group, 1);
    Collection<List<Grade>> byLaw = Tally.grouped(group, it -> it.subject().law());
    if (byLaw.size() == 1 || common.filter(it -> it.remaining() == 0).isPresent()) {
      return common.stream().toList();
    }
    List<Fit> separate =
        byLaw.stream()
            .filter(ofLaw -> different(ofLaw.stream().filter(Grade::failed), Grade::query) >= 2)
            .limit(MOST_LAWS_TRIED)
            .flatMap(ofLaw -> best(ofLaw, 2).stream())
            .toList();
    int explained = separate.stream().mapToInt(Fit::explained).sum();
    return common.filter(it -> it.explained() >= explained).map(List::of).orElse(separate);
  }

  private Optional<Fit> best(List<Grade> group, int least) {
    List<Grade> wrong =
        group.stream()
            .filter(grade -> grade.failed() && grade.reply().kind() == Reply.Kind.NUMBER)
            .sorted(Comparator.comparingInt(grade -> grade.subject().degree()))
            .toList();
    List<List<Convention>> tied = new ArrayList<>();
    int most = least;
    for (List<Convention> conventions :
        wrong.isEmpty() || isConstant(wrong) ? List.<List<Convention>>of() : combinations(group)) {
      boolean anyFactor = conventions.contains(PROPORTIONAL_WEIGHTS);
      boolean mayTie = tied.isEmpty() || (conventions.size() == tied.get(0).size() && !anyFactor);
      if ((!mayTie && most == wrong.size()) || (anyFactor && !canShowAFactor(wrong))) {
        continue;
      }
      Grader supposing = grader.supposing(conventions);
      int explained = countExplained(supposing, wrong, conventions);
      if (explained >= (anyFactor ? wrong.size() : most)
          && (explained > most || mayTie)
          && keepsRight(supposing, group)) {
        if (explained > most) {
          tied.clear();
        }
        tied.add(conventions);
        most = explained;
      }
    }
    int failures = (int) group.stream().filter(Grade::failed).count();
    return tied.isEmpty()
        ? Optional.empty()
        : Optional.of(new Fit(tied, wrong.get(0).subject(), most, failures - most));
  }

  /** Whether one number was given where different ones are right. */
  private static boolean isConstant(List<Grade> wrong) {
    return different(wrong.stream(), Diagnoser::given) == 1
        && different(wrong.stream().filter(it -> it.expected() != null), Grade::expected) > 1;
  }

  private static long different(Stream<Grade> grades, Function<Grade, ?> key) {
    return grades.map(key).distinct().count();
  }

  /** To a few digits, so that rounding makes no difference. */
  private static BigDecimal given(Grade grade) {
    return grade.reply().number().round(MathContext.DECIMAL32).stripTrailingZeros();
  }

  private static boolean keepsRight(Grader supposing, List<Grade> group) {
    return group.stream().allMatch(grade -> grade.failed() || regraded(supposing, grade).passed());
  }

  /** Any one weight is right up to a factor, so each law needs two that differ. */
  private static boolean canShowAFactor(List<Grade> wrong) {
    return wrong.stream().allMatch(grade -> grade.error() > CLEAR_FACTOR)
        && Tally.grouped(wrong, it -> it.subject().law()).stream()
            .allMatch(ofLaw -> different(ofLaw.stream(), Diagnoser::given) > 1);
  }

  /** Zero where the evidence is too weak. */
  private int countExplained(Grader supposing, List<Grade> wrong, List<Convention> conventions) {
    boolean subtle = conventions.contains(DOUBLE_INPUTS);
    // Degree 0 has the number 1 under any law, and 0 is as common.
    boolean shifts =
        conventions.contains(DEGREE_PLUS_ONE) || conventions.contains(DEGREE_MINUS_ONE);
    Set<BigDecimal> evidence = new HashSet<>();
    int explained = 0;
    int missed = 0;
    boolean clear = subtle;
    for (Grade grade : wrong) {
      Grade again = regraded(supposing, grade);
      if (again.outcome() == Grade.Outcome.RIGHT) {
        explained++;
        // Any number that is small on its scale passes for a zero.
        boolean onlySmall =
            Objects.requireNonNull(again.expected()).value().signum() == 0
                && given(grade).signum() != 0;
        if (!onlySmall
            && !(shifts && Set.of(BigDecimal.ZERO, BigDecimal.ONE).contains(given(grade)))) {
          evidence.add(given(grade));
        }
        clear |= grade.error() > Math.min(CLEARLY_WRONG * grader.tolerance(), 0.1);
      } else if (again.expected() != null && ++missed > explained && explained < ENOUGH_EVIDENCE) {
        return 0;
      }
    }
    boolean enough =
        explained == wrong.size()
            ? !evidence.isEmpty()
            : evidence.size() >= ENOUGH_EVIDENCE
                && grader.tolerance() <= STRICT_TOLERANCE
                && (!subtle || missed == 0);
    return clear && enough ? explained : 0;
  }

  private static Grade regraded(Grader supposing, Grade grade) {
    try {
      return supposing.grade(grade.line(), grade.query(), grade.reply());
    } catch (RefusedException | UndecidedException pastALimit) {
      return Grader.missing(grade.line(), grade.subject(), grade.reply(), "past a limit");
    }
  }

  /** Every convention, alone or with its rivals. */
  private static List<List<Convention>> choices() {
    return Stream.of(Convention.values())
        .map(it -> RIVALS.stream().filter(all -> all.contains(it)).findAny().orElse(List.of(it)))
        .distinct()
        .toList();
  }

  /** The shortest first, and none that repeats or contradicts what was declared. */
  private List<List<Convention>> combinations(List<Grade> group) {
    Query sample = group.get(0).query();
    Set<Convention> declared = grader.reading().conventionsFor(sample);
    List<List<Convention>> all = new ArrayList<>(List.of(List.of()));
    for (List<Convention> choice : choices()) {
      List<List<Convention>> without = List.copyOf(all);
      for (Convention convention : choice) {
        if (Collections.disjoint(choice, declared) && Reading.isAbout(convention, sample)) {
          without.stream()
              .filter(others -> others.size() < MOST_AT_ONCE)
              .forEach(others -> all.add(Lists.concat(others, List.of(convention))));
        }
      }
    }
    all.remove(0);
    if (!declared.contains(DOUBLE_INPUTS) && grader.precision() == Precision.DOUBLE) {
      all.add(List.of(DOUBLE_INPUTS));
    }
    all.sort(Comparator.comparingInt(List::size));
    return all;
  }
}
