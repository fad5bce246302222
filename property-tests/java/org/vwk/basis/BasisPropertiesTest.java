package org.vwk.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialsUtils;
import org.vwk.Generators;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.syntax.Scalar;

class BasisPropertiesTest {
  private static final Arithmetic<Surd> EXACT = Arithmetics.exact();

  @Provide
  Arbitrary<String> laws() {
    return Generators.laws();
  }

  @Provide
  Arbitrary<Rational> numbers() {
    return Generators.smallRationals();
  }

  @Property
  void polynomialsAreOrthonormalUnderTheMoments(
      @ForAll("laws") String text, @ForAll @IntRange(max = 6) int highest) {
    Law law = Law.parse(text);
    int degree = Generators.within(law, highest);
    NormalSystem<Surd> system = NormalSystem.of(EXACT, law, degree);
    List<List<Surd>> t = system.transform();
    for (int i = 0; i <= degree; i++) {
      List<Surd> row = t.get(i);
      List<Surd> inner = system.hankel().stream().map(h -> EXACT.dot(h, row)).toList();
      assertThat(row.get(i).signum()).isPositive();
      for (int j = 0; j <= degree; j++) {
        assertThat(EXACT.dot(inner, t.get(j))).isEqualTo(i == j ? Surd.ONE : Surd.ZERO);
        assertThat(system.inverseTransform().get(j).get(i))
            .as("T⁻¹ = H Tᵀ")
            .isEqualTo(inner.get(j));
      }
    }
  }

  @Property
  void gramSchmidtOnTheMonomialsGivesTheSameBasis(@ForAll("laws") String text) {
    Law law = Law.parse(text);
    int degree = Generators.within(law, 4);
    List<Surd> moments = law.moments(EXACT, 2 * degree);
    List<List<Surd>> found = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      List<Surd> next = new ArrayList<>(Collections.nCopies(k, Surd.ZERO));
      next.add(Surd.ONE);
      for (int j = 0; j < k; j++) {
        List<Surd> earlier = found.get(j);
        Surd share =
            EXACT
                .dot(earlier, moments.subList(k, k + j + 1))
                .divide(EXACT.dot(earlier, moments.subList(j, 2 * j + 1)));
        for (int i = 0; i <= j; i++) {
          next.set(i, next.get(i).subtract(share.multiply(earlier.get(i))));
        }
      }
      found.add(next);
    }
    assertThat(Basis.of(EXACT, law, degree, Form.MONIC).coefficients()).isEqualTo(found);
  }

  @Property
  void closedFormsAreTheRecurrenceOfTheMoments(
      @ForAll("laws") String text, @ForAll @IntRange(max = 12) int highest) {
    Law law = Law.parse(text);
    int degree = Generators.within(law, highest);
    ThreeTermRecurrence<Surd> closed = ThreeTermRecurrence.of(EXACT, law, degree);
    ThreeTermRecurrence<Surd> fromMoments = ThreeTermRecurrence.fromMoments(EXACT, law, degree);
    assertThat(closed.alpha()).hasSize(degree).isEqualTo(fromMoments.alpha());
    assertThat(closed.beta()).hasSize(degree + 1).isEqualTo(fromMoments.beta());
  }

  @Property(tries = 20)
  void logNormalClosedFormIsTheRecurrenceOfItsMoments(
      @ForAll("numbers") Rational mu, @ForAll @IntRange(min = 1, max = 200) int hundredths) {
    Law law = Laws.lognormal(Scalar.of(mu), Scalar.of(hundredths, 100));
    Answer closed = Backend.mp().run(BasisComputations.recurrence(law, 6));
    assertThat(closed)
        .hasToString(Backend.mp().run(BasisComputations.recurrenceFromMoments(law, 6)).toString());
    assertThat(closed.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
  }

  @Property
  void basisIsCovariantUnderAffineMaps(
      @ForAll("laws") String text,
      @ForAll("numbers") Rational scale,
      @ForAll("numbers") Rational shift,
      @ForAll("numbers") Rational x) {
    Assume.that(scale.signum() != 0);
    Law law = Law.parse(text);
    int degree = Generators.within(law, 5);
    // Through its bare moments, so that the image cannot reuse the law's recurrence.
    Law image =
        Laws.moments(
            law.times(Scalar.of(scale)).plus(Scalar.of(shift)).moments(EXACT, 2 * degree).stream()
                .map(Scalar::of)
                .toList());
    List<Surd> before = Basis.of(EXACT, law, degree).valuesAt(Scalar.of(x));
    List<Surd> after =
        Basis.of(EXACT, image, degree).valuesAt(Surd.of(x.multiply(scale).add(shift)));
    for (int k = 0; k <= degree; k++) {
      assertThat(after.get(k))
          .isEqualTo(before.get(k).multiply(EXACT.pow(Surd.of(scale.signum()), k)));
    }
  }

  @Property
  void valuesAreThoseOfTheCoefficients(
      @ForAll("laws") String text, @ForAll Form form, @ForAll("numbers") Rational x) {
    Law law = Law.parse(text);
    Assume.that(form != Form.CLASSICAL || law.family().isPresent());
    Basis<Surd> basis = Basis.of(EXACT, law, Generators.within(law, 6), form);
    List<Surd> powers =
        IntStream.rangeClosed(0, basis.degree()).mapToObj(k -> Surd.of(x.pow(k))).toList();
    List<Surd> values = basis.valuesAt(Scalar.of(x));
    assertThat(basis.coefficients().stream().map(row -> EXACT.dot(row, powers)))
        .containsExactlyElementsOf(values);
    assertThat(basis.powers().stream().map(row -> EXACT.dot(row, values)))
        .containsExactlyElementsOf(powers);
  }

  @Property
  void normalSystemIsSolved(@ForAll("laws") String text, @ForAll("numbers") Rational step) {
    Law law = Law.parse(text);
    NormalSystem<Surd> system = NormalSystem.of(EXACT, law, Generators.within(law, 4));
    List<Surd> b =
        IntStream.range(0, system.hankel().size()).mapToObj(i -> Surd.of(step.pow(i))).toList();
    List<Surd> k = system.solve(b);
    assertThat(system.hankel().stream().map(row -> EXACT.dot(row, k))).containsExactlyElementsOf(b);
  }

  @Property
  void classicalFormsAreHipparchussPolynomials(
      @ForAll @IntRange(max = 12) int degree,
      @ForAll @IntRange(max = 4) int v,
      @ForAll @IntRange(max = 4) int w) {
    matches("normal(0, sqrt(1/2))", PolynomialsUtils.createHermitePolynomial(degree));
    matches("exponential(1)", PolynomialsUtils.createLaguerrePolynomial(degree));
    matches("uniform(-1, 1)", PolynomialsUtils.createLegendrePolynomial(degree));
    matches(
        "2*beta(%d, %d) - 1".formatted(w + 1, v + 1),
        PolynomialsUtils.createJacobiPolynomial(degree, v, w));
  }

  private static void matches(String law, PolynomialFunction expected) {
    List<Surd> ours =
        Basis.of(EXACT, Law.parse(law), expected.degree(), Form.CLASSICAL)
            .coefficients()
            .get(expected.degree());
    for (int j = 0; j <= expected.degree(); j++) {
      double theirs = expected.getCoefficients()[j];
      assertThat(ours.get(j).toDouble())
          .as(law)
          .isCloseTo(theirs, within(1e-14 * Math.abs(theirs)));
    }
  }

  @Provide
  Arbitrary<String> latticeLaws() {
    return Generators.classicalLaws()
        .filter(law -> law.matches(".*(nomial|bernoulli|poisson|hyper).*"));
  }

  @Property
  void classicalLatticePolynomialsAreOneAtZero(@ForAll("latticeLaws") String text) {
    Law law = Law.parse(text);
    assertThat(
            Basis.of(EXACT, law, Generators.within(law, 8), Form.CLASSICAL).valuesAt(Scalar.ZERO))
        .containsOnly(Surd.ONE);
  }
}
