package org.vwk.paper.internal.claims;

import static org.vwk.volterra.WienerEstimator.FIXED_NORM;
import static org.vwk.volterra.WienerEstimator.SELF_NORMALIZED;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Surd;
import org.vwk.basis.NormalSystem;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.paper.internal.Regime;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.SkewPenalty;
import org.vwk.volterra.WienerEstimator;
import org.vwk.volterra.WienerPenalty;

/** What the paper states about the penalty of the Wiener basis. */
public final class PenaltyClaims {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();
  private static final Law EXPONENTIAL = Regime.EXPONENTIAL.law();
  private static final Law UNIFORM = Regime.UNIFORM.law();
  private static final Law UNSKEWED_ASYMMETRIC = Law.parse("discrete(-3: 1/10, -1: 1/2, 2: 2/5)");
  private static final Law NORMAL_TO_ORDER_FIVE =
      Law.parse("discrete(-sqrt(3): 1/6, 0: 2/3, sqrt(3): 1/6)");
  private static final String SIGNAL = "1/5, 4/5, 3/5";

  /** A quadratic form in three coordinates is fixed by its values at these. */
  private static final List<String> SPANNING =
      List.of("1,0,0", "0,1,0", "0,0,1", "1,1,0", "1,0,1", "0,1,1");

  private PenaltyClaims() {}

  public static List<Claim> all() {
    return Stream.of(orderTwo(), dependenceOnSkew(), twoEstimators(), generalOrder())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Claim> orderTwo() {
    SkewPenalty<Surd> skew = SkewPenalty.of(EXACT, EXPONENTIAL);
    List<Surd> worked =
        List.of(
            skew.lambda(),
            skew.rho(),
            skew.gamma2(surds(SIGNAL).get(1), surds(SIGNAL).get(2)),
            risk(EXPONENTIAL, SIGNAL, SELF_NORMALIZED));
    return List.of(
        Claim.checked(
            "Proposition 4",
            "At order 2 the self-normalised penalty is (gamma_2 lambda)^2 + (gamma_2 rho - beta_2)^2.",
            BasisClaims.forEachLaw(PenaltyClaims::hasClosedForm),
            BasisClaims.FOR_THE_LAWS
                + " and every signal, against the estimator's definition. Lean proves it for all moments: penalty_closed_form."),
        Claim.checked(
            "Proposition 4",
            "The penalty vanishes for every signal just when mu_3 = 0.",
            Stream.concat(BasisClaims.LAWS.stream(), Stream.of(UNSKEWED_ASYMMETRIC))
                .allMatch(
                    law ->
                        isIdentity(law, 2, SELF_NORMALIZED)
                            == law.centralMoments(EXACT, 3).get(3).isZero()),
            "Exact for "
                + (BasisClaims.LAWS.size() + 1)
                + " laws, with and without skew. Lean proves it for all moments: penalty_vanishes_iff."),
        Claim.checked(
            "Remark 3",
            "For the centred exponential law, lambda = rho = 2, gamma_2 = 0.35 and the penalty is 0.5.",
            worked.equals(surds("2, 2, 0.35, 0.5")),
            "Exact: they are " + worked + "."));
  }

  private static List<Claim> dependenceOnSkew() {
    Surd fifth = UNSKEWED_ASYMMETRIC.centralMoments(EXACT, 5).get(5);
    Law gamma = Law.parse("gamma(4, 1) - 4");
    Law doubled = Law.parse("exponential(1/2) - 2");
    Surd penalty = risk(EXPONENTIAL, SIGNAL, SELF_NORMALIZED);
    Surd ofGamma = risk(gamma, SIGNAL, SELF_NORMALIZED);
    Surd ofDoubled = risk(doubled, SIGNAL, SELF_NORMALIZED);
    String baseline =
        "For the signal (%s), %s has delta = %s and the penalty %s; "
            .formatted(SIGNAL, EXPONENTIAL, delta(EXPONENTIAL), penalty);
    return List.of(
        Claim.challenged(
            "Abstract",
            "The penalty vanishes only for a symmetric law.",
            fifth.isZero() || !isIdentity(UNSKEWED_ASYMMETRIC, 2, SELF_NORMALIZED),
            "It needs only mu_3 = 0, as Proposition 4 says. %s has mu_5 = %s, and no penalty for any quadratic signal."
                .formatted(UNSKEWED_ASYMMETRIC, fifth)),
        Claim.challenged(
            "Abstract",
            "The penalty is governed entirely by delta.",
            !delta(gamma).equals(delta(EXPONENTIAL)) || ofGamma.equals(penalty),
            "%s%s has %s and %s. Only its vanishing depends on delta alone."
                .formatted(baseline, gamma, delta(gamma), ofGamma)),
        Claim.challenged(
            "Remark 3",
            "The penalty scales with delta.",
            delta(doubled).equals(delta(EXPONENTIAL)) || !ofDoubled.equals(penalty),
            "%s%s, the same law in other units, has %s and %s."
                .formatted(baseline, doubled, delta(doubled), ofDoubled)));
  }

  private static List<Claim> twoEstimators() {
    Surd selfNormalised = risk(EXPONENTIAL, "0, -3, 4", SELF_NORMALIZED);
    Surd fixedNorm = risk(EXPONENTIAL, "0, -3, 4", FIXED_NORM);
    Surd ofUniform = risk(UNIFORM, SIGNAL, FIXED_NORM);
    return List.of(
        Claim.checked(
            "Proposition 1",
            "The fixed-norm Wiener estimator solves the normal system with the normal law's Hankel matrix.",
            BasisClaims.forEachLaw(PenaltyClaims::solvesGaussianSystem),
            BasisClaims.FOR_THE_LAWS + ", for one signal of degree 3."),
        Claim.challenged(
            "Proposition 1, proof",
            "At order 2, delta governs how the Hankel matrix differs from the normal law's.",
            !delta(UNIFORM).isZero() || isNormalToOrder(UNIFORM, 4),
            "Kurtosis does too: %s has delta = %s and m_4 = %s, and the fixed-norm penalty of (%s) is %s."
                .formatted(UNIFORM, delta(UNIFORM), fourthMoment(UNIFORM), SIGNAL, ofUniform)),
        Claim.checked(
            "Remark 3",
            "The self-normalised and the fixed-norm estimator agree at orders 0 and 1.",
            BasisClaims.forEachLaw(
                law -> isIdentity(law, 1, SELF_NORMALIZED) && isIdentity(law, 1, FIXED_NORM)),
            BasisClaims.FOR_THE_LAWS + ": at order 1 both return every signal."),
        Claim.challenged(
            "Remark 3",
            "Self-normalising minimises the order-2 risk, so the penalty is a lower bound on the fixed-norm estimator's.",
            selfNormalised.compareTo(fixedNorm) <= 0,
            "For %s and the signal (0, -3, 4), the penalty is %s and the fixed-norm risk %s. Also in Lean: penalty_not_lower_bound."
                .formatted(EXPONENTIAL, selfNormalised, fixedNorm)));
  }

  private static List<Claim> generalOrder() {
    Surd cubic = risk(UNIFORM, "0, 0, 0, 1", SELF_NORMALIZED);
    String quartic = "1, 2, 3, 4, 5";
    return List.of(
        Claim.checked(
            "Remark 4",
            "At any order the estimate is D f for a fixed operator D, and the excess risk is the squared norm of (I - D) f.",
            BasisClaims.forEachLaw(
                law ->
                    byDefinition(law, surds(quartic)).equals(risk(law, quartic, SELF_NORMALIZED))),
            BasisClaims.FOR_THE_LAWS
                + ", for one signal of order 4, against the estimator's definition."),
        Claim.checked(
            "Remark 4",
            "For the fixed-norm estimator, D is the identity just when the moments are normal to order 2s.",
            Stream.concat(BasisClaims.LAWS.stream(), Stream.of(NORMAL_TO_ORDER_FIVE))
                .allMatch(
                    law ->
                        isIdentityJustIfNormal(law, 1, FIXED_NORM)
                            && isIdentityJustIfNormal(law, 2, FIXED_NORM)),
            "Exact for "
                + (BasisClaims.LAWS.size() + 1)
                + " laws at orders 1 and 2; one has three points and normal moments to order 5."),
        Claim.challenged(
            "Remark 4",
            "For the self-normalised estimator too, D is the identity just when the moments are normal to order 2s.",
            isIdentityJustIfNormal(UNIFORM, 2, SELF_NORMALIZED),
            "For %s, D is the identity at order 2, and m_4 = %s where the normal law has 3."
                .formatted(UNIFORM, fourthMoment(UNIFORM))),
        Claim.challenged(
            "Remark 4",
            "At any order, symmetry removes the coupling between degrees.",
            cubic.isZero(),
            "From order 3, kurtosis couples g_1 and g_3. For %s the penalty of psi_3 is %s. Also in Lean: symmetric_law_has_penalty."
                .formatted(UNIFORM, cubic)));
  }

  private static boolean hasClosedForm(Law law) {
    SkewPenalty<Surd> skew = SkewPenalty.of(EXACT, law);
    return SPANNING.stream()
        .map(PenaltyClaims::surds)
        .allMatch(a -> byDefinition(law, a).equals(skew.risk(a.get(1), a.get(2))));
  }

  private static Surd byDefinition(Law law, List<Surd> matched) {
    InputSpace space = new InputSpace(law, matched.size() - 1);
    Multinomial signal = space.signal(matched);
    Multinomial error = space.wienerEstimate(signal).minus(signal);
    return space.inner(error, error);
  }

  private static boolean solvesGaussianSystem(Law law) {
    List<Surd> matched = surds("1, 2, 3, 4");
    InputSpace space = new InputSpace(law, 3);
    List<Surd> cross = space.crossMoments(space.signal(matched), 3);
    return Multinomial.of(NormalSystem.of(EXACT, normalLike(law), 3).solve(cross))
        .equals(space.signal(penalty(law, 3, FIXED_NORM).estimate(matched)));
  }

  private static boolean isIdentity(Law law, int degree, WienerEstimator estimator) {
    return IntStream.rangeClosed(0, degree)
        .mapToObj(k -> BasisClaims.unit(degree + 1, k))
        .allMatch(unit -> penalty(law, degree, estimator).estimate(unit).equals(unit));
  }

  private static boolean isIdentityJustIfNormal(Law law, int degree, WienerEstimator estimator) {
    return isIdentity(law, degree, estimator) == isNormalToOrder(law, 2 * degree);
  }

  private static boolean isNormalToOrder(Law law, int order) {
    return law.moments(EXACT, order).equals(normalLike(law).moments(EXACT, order));
  }

  private static Law normalLike(Law law) {
    return Laws.normal(law.mean(), law.variance().sqrt());
  }

  private static Surd fourthMoment(Law law) {
    return law.moments(EXACT, 4).get(4);
  }

  private static Surd delta(Law law) {
    return SkewPenalty.of(EXACT, law).delta();
  }

  private static Surd risk(Law law, String signal, WienerEstimator estimator) {
    List<Surd> matched = surds(signal);
    return penalty(law, matched.size() - 1, estimator).risk(matched);
  }

  private static WienerPenalty<Surd> penalty(Law law, int degree, WienerEstimator estimator) {
    return WienerPenalty.of(EXACT, law, MultiIndices.of(degree, 1), estimator);
  }

  private static List<Surd> surds(String list) {
    return Scalar.parseList(list).stream().map(number -> number.in(EXACT)).toList();
  }
}
