package org.vwk.oracle.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.law.Family;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.Reference;
import org.vwk.oracle.internal.quantities.FreeShape;
import org.vwk.oracle.internal.quantities.Normalization;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.oracle.internal.quantities.Workbench;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.WienerEstimator;

/** The right answers under some conventions. One that is not about a query leaves it alone. */
final class Reading {
  private static final int MOST_LAWS_KEPT = 10_000;

  private final Oracle oracle;
  private final List<Declared> declared;
  private final Precision format;
  private final MathContext precision;
  private final Enclosures field;
  private final BoundedCache<Law> laws = new BoundedCache<>(MOST_LAWS_KEPT);

  /** For each law the possible masses; once one has fitted, that alone. */
  private final Map<String, List<BigDecimal>> masses = new HashMap<>();

  Reading(Oracle oracle, List<Declared> declared, Precision format) {
    this.format = format;
    this.oracle = oracle;
    this.declared = declared;
    this.precision = new MathContext(oracle.digits());
    this.field = Enclosures.rigorous(8 * oracle.digits());
  }

  /** The query that is meant. Throws {@link RefusedException} where there can be none. */
  Query meant(Query asked) {
    Set<Convention> conventions = conventionsFor(asked);
    if (conventions.isEmpty() && format == Precision.DOUBLE) {
      return asked;
    }
    Query query = withInputs(asked, conventions);
    int shift =
        (conventions.contains(Convention.DEGREE_PLUS_ONE) ? 1 : 0)
            - (conventions.contains(Convention.DEGREE_MINUS_ONE) ? 1 : 0);
    query = query.withDegree(query.degree() + shift);
    if (query.quantity().isIndexed()) {
      int index = query.index() - (conventions.contains(Convention.INDEX_FROM_ONE) ? 1 : 0);
      int last = Recipe.of(query).lastIndex(query);
      boolean descends =
          conventions.contains(Convention.DESCENDING_POWERS)
              || conventions.contains(Convention.DESCENDING_NODES);
      query = query.withIndex(descends && index >= 0 && index <= last ? last - index : index);
    }
    return conventions.contains(Convention.CENTRAL_MOMENTS) && query.degree() > 0
        ? query.withLaw(query.law().centered())
        : query;
  }

  /** Why the number that is meant does not exist, if it does not. */
  Optional<String> whyMissing(Query asked, Query meant) {
    Optional<String> plain = oracle.whyMissing(meant);
    boolean degenerate =
        plain.isEmpty()
            && FreeShape.weightOf(meant.law()).isPresent()
            && conventionsFor(asked).contains(Convention.MONIC)
            && field.isZero(Normalization.classical(field, meant.law(), meant.degree()));
    return degenerate ? Optional.of("the leading coefficient is 0, so nothing is monic") : plain;
  }

  /** Where a convention leaves a choice of masses, the reply settles it for the whole law. */
  Expected expected(Query asked, Query meant, Reply reply, double tolerance) {
    Set<Convention> conventions = conventionsFor(asked);
    Reference reference = oracle.answer(meant);
    Expected plain = new Expected(reference.decimal(), reference.scale());
    if (conventions.contains(Convention.PROPORTIONAL_WEIGHTS)
        && reply.kind() == Reply.Kind.NUMBER
        && reply.number().signum() * plain.value().signum() > 0) {
      masses.putIfAbsent(
          meant.law().toString(), List.of(reply.number().divide(plain.value(), precision)));
      return timesMass(plain, meant.law(), reply.number(), tolerance);
    }
    if (conventions.contains(Convention.UNNORMALIZED_WEIGHTS)) {
      return timesMass(plain, meant.law(), reply.number(), tolerance);
    }
    if (meant.quantity() == Quantity.BETA) {
      boolean root = conventions.contains(Convention.ROOT_OF_BETA);
      Expected beta =
          conventions.contains(Convention.BETA0_MASS) && meant.degree() == 0
              ? timesMass(plain, meant.law(), reply.number().pow(root ? 2 : 1), tolerance)
              : plain;
      return root
          ? beta.times(BigDecimal.ONE.divide(beta.value().sqrt(precision), precision), precision)
          : beta;
    }
    if (conventions.contains(Convention.NORMALIZED_WEIGHTS)
        && meant.quantity() == Quantity.WEIGHT) {
      return plain.times(BigDecimal.ONE.divide(masses(meant.law()).get(0), precision), precision);
    }
    return Recipe.of(meant).isPolynomial() && !conventions.isEmpty()
        ? plain.times(factor(meant, conventions), precision)
        : plain;
  }

  /** Those that are declared for the query, and about it. */
  Set<Convention> conventionsFor(Query query) {
    Set<Convention> conventions = EnumSet.noneOf(Convention.class);
    declared.stream()
        .filter(it -> it.appliesTo(query))
        .map(Declared::convention)
        .filter(it -> it == Convention.DOUBLE_INPUTS || isAbout(it, query))
        .forEach(conventions::add);
    return conventions;
  }

  /** Whether the convention may change the answer to that query; rounded inputs are left aside. */
  static boolean isAbout(Convention convention, Query query) {
    boolean textbook = AffineLaw.of(query.law()).isClassicalWeight();
    Optional<Family> family = query.law().family().filter(it -> !textbook);
    boolean listed = Recipe.of(query).conventions().contains(convention);
    return LawConventions.mayChange(query.law(), convention)
        || switch (convention) {
          case DEGREE_PLUS_ONE, DEGREE_MINUS_ONE -> query.quantity() != Quantity.PENALTY;
          case INDEX_FROM_ONE -> query.quantity().isIndexed();
          case CLASSICAL -> listed && family.isPresent();
          case PROBABILISTS_HERMITE -> listed && family.equals(Optional.of(Family.HERMITE));
          case ORTHONORMAL, NORMALIZED_WEIGHTS -> listed && textbook;
          // A classical weight's own Gauss weights are unnormalised, and its moments are not.
          case UNNORMALIZED_WEIGHTS -> listed && textbook == (query.quantity() == Quantity.MOMENT);
          default -> listed;
        };
  }

  private Query withInputs(Query asked, Set<Convention> conventions) {
    boolean rounds = format != Precision.DOUBLE || conventions.contains(Convention.DOUBLE_INPUTS);
    Law law =
        laws.get(
            List.of(Workbench.keyOf(asked.law()), conventions),
            () ->
                LawConventions.apply(
                    rounds ? format.round(asked.law()) : asked.law(), conventions));
    UnaryOperator<Scalar> input = rounds ? format::round : x -> x;
    return switch (Recipe.of(asked).input()) {
      case NONE, INDEX -> asked.withLaw(law);
      case POINT -> asked.withLaw(law).withPoint(input.apply(asked.point()));
      case SIGNAL ->
          Query.penalty(
              law,
              asked.signal().stream().map(input).toList(),
              asked.memory(),
              (asked.estimator() == WienerEstimator.FIXED_NORM)
                      != conventions.contains(Convention.OTHER_ESTIMATOR)
                  ? WienerEstimator.FIXED_NORM
                  : WienerEstimator.SELF_NORMALIZED);
    };
  }

  /** The polynomial that is meant, over the oracle's. */
  private BigDecimal factor(Query query, Set<Convention> conventions) {
    AffineLaw law = AffineLaw.of(query.law());
    int degree = query.degree();
    boolean textbook = law.isClassicalWeight();
    Supplier<Enclosure> classical = () -> Normalization.classical(field, law, degree);
    Supplier<Enclosure> orthonormal =
        () ->
            field.divide(
                field.one(),
                rootOfProduct(degree, k -> oracle.answer(Query.beta(law, k)).decimal()));
    Supplier<Enclosure> own = textbook ? classical : orthonormal;
    Enclosure factor = field.one();
    if (conventions.contains(Convention.PROBABILISTS_HERMITE) && !textbook) {
      factor = rootOfProduct(degree, BigDecimal::valueOf);
    } else if (conventions.contains(Convention.CLASSICAL)) {
      factor = field.divide(classical.get(), own.get());
    } else if (conventions.contains(Convention.MONIC)) {
      factor = field.divide(factor, own.get());
    } else if (conventions.contains(Convention.ORTHONORMAL)) {
      Scalar mass =
          conventions.contains(Convention.NORMALIZED_WEIGHTS)
              ? Scalar.ONE
              : law.naturalMass().orElseThrow();
      factor = field.divide(orthonormal.get(), field.multiply(own.get(), mass.sqrt().in(field)));
    }
    boolean flips = conventions.contains(Convention.ALTERNATING_SIGN) && degree % 2 == 1;
    return decimal(flips ? factor.negate() : factor);
  }

  private Enclosure rootOfProduct(int last, IntFunction<BigDecimal> term) {
    return field.sqrt(NumberLists.product(field, last, k -> field.of(term.apply(k + 1))));
  }

  private BigDecimal decimal(Enclosure number) {
    int digits = oracle.digits();
    // Two more digits settle a midpoint that lies on a tie.
    return Rounding.toDecimal(number.point(0), digits)
        .or(() -> Rounding.toDecimal(number.point(0), digits + 2))
        .orElseThrow();
  }

  /** What the law's weights may sum to, unnormalised. */
  private List<BigDecimal> masses(Law given) {
    AffineLaw law = AffineLaw.of(given);
    return masses.computeIfAbsent(
        law.toString(),
        key ->
            law.naturalMass().map(List::of).orElseGet(law::usualMasses).stream()
                .map(mass -> decimal(mass.in(field)))
                .toList());
  }

  private Expected timesMass(Expected plain, Law law, BigDecimal got, double tolerance) {
    BigDecimal nearest =
        Collections.min(
            masses(law),
            Comparator.comparingDouble(mass -> plain.times(mass, precision).errorOf(got)));
    Expected expected = plain.times(nearest, precision);
    if (expected.errorOf(got) <= tolerance) {
      masses.put(law.toString(), List.of(nearest));
    }
    return expected;
  }
}
