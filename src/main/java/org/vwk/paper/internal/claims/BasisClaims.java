package org.vwk.paper.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.CombinatoricsUtils;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Surd;
import org.vwk.askey.Catalogue;
import org.vwk.askey.Identity;
import org.vwk.basis.Basis;
import org.vwk.basis.NormalSystem;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.paper.internal.Regime;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.CoefficientMap;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.SkewPenalty;

/** What the paper states about the matched basis and its classical cases. */
public final class BasisClaims {
  /** The laws of the exact checks: the paper's four, and two skewed ones whose mean is not zero. */
  static final List<Law> LAWS =
      Stream.concat(
              Stream.of(Regime.values()).map(Regime::law),
              Stream.of("beta(2, 1)", "binomial(7, 1/3)").map(Law::parse))
          .toList();

  static final String FOR_THE_LAWS = "Exact for " + LAWS.size() + " laws";
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final int DEGREE = 5;
  private static final MultiIndices INDICES = MultiIndices.of(3, 3);
  private static final String AT_INDICES =
      FOR_THE_LAWS + ", at memory " + INDICES.memory() + " and degree " + INDICES.degree();

  private BasisClaims() {}

  public static List<Claim> all() {
    return Stream.of(oneLag(), manyLags(), classical()).flatMap(List::stream).toList();
  }

  static boolean forEachLaw(Predicate<Law> fact) {
    return LAWS.stream().allMatch(fact);
  }

  /** The orthonormal coefficients, by a route that knows nothing of the law but its moments. */
  public static List<List<Surd>> fromMoments(Law law, int degree) {
    Law moments = Laws.moments(law.moments(EXACT, 2 * degree).stream().map(Scalar::of).toList());
    return Basis.of(EXACT, moments, degree).coefficients();
  }

  /** The coordinates of one basis vector. */
  static List<Surd> unit(int size, int position) {
    return IntStream.range(0, size).mapToObj(i -> i == position ? Surd.ONE : Surd.ZERO).toList();
  }

  private static List<Claim> oneLag() {
    return List.of(
        Claim.checked(
            "Assumption 1",
            "A law on N + 1 points has independent powers just up to degree N.",
            IntStream.rangeClosed(1, DEGREE).allMatch(BasisClaims::endsAtItsSupport),
            "Exact for binomial(N, 1/3) with N from 1 to " + DEGREE + "."),
        Claim.checked(
            "Lemma 1",
            "Gram-Schmidt gives one orthonormal family with positive leading coefficients, and psi_k needs only the moments to order 2k.",
            forEachLaw(BasisClaims::isOrientedAndOrthonormal),
            FOR_THE_LAWS
                + ", to degree "
                + DEGREE
                + ". Lean proves orthogonality and uniqueness of the monic form at every degree, for any moments with norms that are not zero: matched_orthogonal, matched_unique."),
        Claim.checked(
            "Notation",
            "For a centred law, psi_1 = x/sigma and psi_2 = (x^2 - delta x - sigma^2)/rho.",
            forEachLaw(law -> hasStatedLowDegrees(law.centered())),
            FOR_THE_LAWS + ", centred."),
        Claim.checked(
            "Proposition 1",
            "The projection's coefficients solve H K = B, and its matched coordinates are T B, where T H T' = I.",
            forEachLaw(BasisClaims::solvesNormalSystem),
            "%s, for the output x^%s projected on degree %s."
                .formatted(FOR_THE_LAWS, DEGREE, DEGREE - 1)));
  }

  private static List<Claim> manyLags() {
    return List.of(
        Claim.checked(
            "Lemma 2",
            "The products of one-lag polynomials are an orthonormal basis, of C(d + s, s) terms.",
            INDICES.size()
                    == CombinatoricsUtils.binomialCoefficient(
                        INDICES.memory() + INDICES.degree(), INDICES.degree())
                && forEachLaw(
                    law -> {
                      InputSpace space = new InputSpace(law, INDICES.degree());
                      return isOrthonormal(space, INDICES.stream().map(space::psi).toList());
                    }),
            AT_INDICES
                + ". Lean proves it at every memory and degree: tensor_orthonormality, expansion_unique."),
        Claim.checked(
            "Theorem 1",
            "Monomial kernels and matched coordinates correspond linearly and one to one.",
            forEachLaw(BasisClaims::mapsBothWays),
            AT_INDICES
                + ", on every basis vector and back. Lean proves it at every memory and degree: coefficientMap_linear, coefficientMap_bijective."),
        Claim.checked(
            "Theorem 2",
            "E[Y Psi] is a polynomial's coordinate on Psi, and that of its projection for any other output.",
            forEachLaw(BasisClaims::projects),
            AT_INDICES
                + ", for one output inside the span and one outside it. Lean proves it at every memory and degree: projection_recovers, projection_residual."));
  }

  private static List<Claim> classical() {
    Surd leading =
        Basis.of(EXACT, Law.parse("centered(binomial(2, 1/2))"), 1).coefficients().get(1).get(1);
    String symbolic = "Exact in symbolic parameters to degree " + DEGREE;
    return List.of(
        Claim.checked(
            "Theorem 3",
            "The normal law's matched basis is He_k(x/sigma)/sqrt(k!).",
            matchesSeries("hermite"),
            symbolic
                + ". Lean proves the monic form and its norms for sigma = 1 at every degree: matched_gaussian_eq_hermite, hermite_orthogonality."),
        Claim.checked(
            "Theorem 4",
            "The gamma, uniform, beta, binomial, Poisson and negative binomial laws give their classical families.",
            Stream.of("laguerre", "legendre", "jacobi", "krawtchouk", "charlier", "meixner")
                .allMatch(BasisClaims::matchesSeries),
            symbolic
                + ": bases built from moments equal the hypergeometric series. Lean proves the monic forms at every degree: matched_gamma_eq_laguerre, matched_uniform_eq_legendre, matched_beta_eq_jacobi, matched_binomial_eq_krawtchouk, matched_poisson_eq_charlier, matched_negBinomial_eq_meixner."),
        Claim.checked(
            "Proposition 3",
            "For every N, the binomial law has delta = 1 - 2p, and Krawtchouk's polynomials are orthogonal under it.",
            holdsForBinomial(Identity.parse("E[(x - N*p)^3] == (1 - 2*p)*E[(x - N*p)^2]"))
                && IntStream.rangeClosed(1, 2).allMatch(BasisClaims::krawtchoukIsOrthogonalToLower),
            "Exact in the symbols N and p to degree 2. Lean proves both at every N and degree: binomial_skew, krawtchouk_orthogonality."),
        Claim.checked(
            "Proposition 3, proof",
            "The binomial law's third factorial moment is N(N - 1)(N - 2) p^3.",
            holdsForBinomial(Identity.parse("E[x*(x - 1)*(x - 2)] == N*(N - 1)*(N - 2)*p^3")),
            "Exact in the symbols N and p. Lean proves it at every order: binomial_factorial_moment."),
        Claim.challenged(
            "Proposition 3, as worded",
            "The binomial law's psi_k are the monic Krawtchouk polynomials.",
            leading.equals(Surd.ONE),
            "They are equal only up to scale: for binomial(2, 1/2), psi_1 has the leading coefficient "
                + leading
                + "."));
  }

  private static boolean holdsForBinomial(Identity identity) {
    return identity.under(Law.parse("binomial(N, p)")).check().holds();
  }

  private static boolean krawtchoukIsOrthogonalToLower(int degree) {
    String product = "E[krawtchouk(m, x, p, N)*krawtchouk(" + degree + ", x, p, N)] == 0";
    return holdsForBinomial(Identity.parse(product).forEach("m", 0, degree - 1));
  }

  private static boolean matchesSeries(String family) {
    List<Catalogue.Entry> rows =
        Catalogue.askey(DEGREE).stream()
            .filter(entry -> entry.family().equals(family) && entry.name().startsWith("basis of"))
            .toList();
    return !rows.isEmpty() && rows.stream().allMatch(entry -> entry.identity().check().holds());
  }

  private static boolean endsAtItsSupport(int trials) {
    InputSpace space = new InputSpace(Laws.binomial(Scalar.of(trials), Scalar.of(1, 3)), trials);
    Multinomial vanishing =
        IntStream.rangeClosed(0, trials)
            .mapToObj(x -> Multinomial.vanishingAt(Surd.of(x)))
            .reduce(Multinomial.ONE, Multinomial::times);
    return isOrthonormal(space, IntStream.rangeClosed(0, trials).mapToObj(space::psi).toList())
        && space.inner(vanishing, vanishing).isZero();
  }

  private static boolean isOrientedAndOrthonormal(Law law) {
    InputSpace space = new InputSpace(law, DEGREE);
    return isOrthonormal(space, IntStream.rangeClosed(0, DEGREE).mapToObj(space::psi).toList())
        && IntStream.rangeClosed(1, DEGREE)
            .allMatch(
                k -> {
                  List<Surd> row = fromMoments(law, k).get(k);
                  return row.size() == k + 1
                      && row.get(k).signum() > 0
                      && Multinomial.of(row).equals(space.psi(k));
                });
  }

  private static boolean isOrthonormal(InputSpace space, List<Multinomial> family) {
    return IntStream.range(0, family.size())
        .allMatch(
            i -> {
              Stream<Surd> row =
                  family.stream().limit(i + 1L).map(it -> space.inner(family.get(i), it));
              return row.toList().equals(unit(i + 1, i));
            });
  }

  private static boolean hasStatedLowDegrees(Law centred) {
    InputSpace space = new InputSpace(centred, 2);
    SkewPenalty<Surd> skew = SkewPenalty.of(EXACT, centred);
    Surd variance = centred.variance().in(EXACT);
    return space.psi(1).times(variance.sqrt()).equals(Multinomial.power(1))
        && space
            .psi(2)
            .times(skew.rho())
            .equals(Multinomial.of(List.of(variance.negate(), skew.delta().negate(), Surd.ONE)));
  }

  private static boolean solvesNormalSystem(Law law) {
    InputSpace space = new InputSpace(law, DEGREE);
    NormalSystem<Surd> system = NormalSystem.of(EXACT, law, DEGREE - 1);
    List<Surd> cross = space.crossMoments(Multinomial.power(DEGREE), DEGREE - 1);
    List<Surd> monomial = system.solve(cross);
    List<List<Surd>> transform = system.transform();
    return apply(system.hankel(), monomial).equals(cross)
        && IntStream.range(0, DEGREE)
            .allMatch(
                i ->
                    apply(transform, apply(system.hankel(), transform.get(i)))
                        .equals(unit(DEGREE, i)))
        && space.signal(system.matched(cross)).equals(Multinomial.of(monomial));
  }

  private static List<Surd> apply(List<List<Surd>> matrix, List<Surd> vector) {
    return matrix.stream().map(row -> EXACT.dot(row, vector)).toList();
  }

  private static boolean mapsBothWays(Law law) {
    InputSpace space = new InputSpace(law, INDICES.degree());
    CoefficientMap<Surd> map = CoefficientMap.of(EXACT, law, INDICES);
    return IntStream.range(0, INDICES.size())
        .allMatch(
            i -> {
              List<Surd> kernel = map.toMonomial(unit(INDICES.size(), i));
              return polynomial(kernel).equals(space.psi(INDICES.get(i)))
                  && map.toMatched(kernel).equals(unit(INDICES.size(), i));
            });
  }

  private static boolean projects(Law law) {
    InputSpace space = new InputSpace(law, INDICES.degree());
    Multinomial inside =
        polynomial(IntStream.rangeClosed(1, INDICES.size()).mapToObj(Surd::of).toList());
    Multinomial outside = space.residual(INDICES, Multinomial.monomial(Map.of(0, 4, 1, 1)));
    return space.residual(INDICES, inside).equals(Multinomial.ZERO)
        && INDICES.stream()
            .allMatch(
                index -> space.inner(outside, Multinomial.monomial(index.factors())).isZero());
  }

  private static Multinomial polynomial(List<Surd> kernel) {
    return Multinomial.combination(kernel, i -> Multinomial.monomial(INDICES.get(i).factors()));
  }
}
