package org.vwk.quadrature.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.arithmetic.internal.WideArithmetic;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Scalars;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.quadrature.internal.march.FixedEnds;
import org.vwk.quadrature.internal.march.Pearson;
import org.vwk.syntax.Scalar;

class RulePropertiesTest {
  private static final Enclosures FINE = Enclosures.rigorous(1000);

  @Property
  void coarseRuleContainsAFineOne(
      @ForAll("laws") String text, @ForAll @IntRange(min = 2, max = 14) int size) {
    AffineLaw law = AffineLaw.of(Law.parse(text));
    Rule<Enclosure> coarse = Schemes.gauss(law, size).enclosed(8);
    Rule<Enclosure> fine = Schemes.gauss(law, size).enclosed(400);
    for (int i = 0; i < size; i++) {
      assertNested(coarse.nodes().get(i), fine.nodes().get(i));
      assertNested(coarse.weights().get(i), fine.weights().get(i));
    }
  }

  /** The two proofs share nothing but the law: one has its recurrence, one its equation. */
  @Property
  void theMarchEnclosesWhatTheMatrixProves(
      @ForAll("classical") String text,
      @ForAll @IntRange(min = 2, max = 90) int inner,
      @ForAll @IntRange(min = 8, max = 200) int bits,
      @ForAll boolean fixesZero,
      @ForAll boolean fixesOne) {
    AffineLaw law = AffineLaw.of(Law.parse(text));
    List<Scalar> shapes = law.shape().pearson().orElseThrow();
    boolean atZero = fixesZero && !shapes.isEmpty();
    boolean atOne = fixesOne && shapes.size() == 2;
    List<Scalar> fixed =
        Stream.concat(
                Stream.of(law.shift()).filter(end -> atZero),
                Stream.of(law.shift().add(law.scale())).filter(end -> atOne))
            .sorted(Scalars::compare)
            .toList();
    int size = inner + fixed.size();
    MarchedRule marched =
        new MarchedRule(law, new FixedEnds(new Pearson(shapes, size), atZero, atOne), fixed);
    Rule<Enclosure> coarse = marched.enclosed(bits);
    Rule<Wide> scouted = marched.floating(WideArithmetic.COMPENSATED);
    Scheme matrix = new MatrixRule(new LawMatrix(law, size, fixed, false));
    for (int i : new int[] {0, 1, bits % size, size / 2, size - 1}) {
      Node<Enclosure> fine = matrix.enclose(i, bits + 300);
      for (Node<Enclosure> node : List.of(coarse.node(i), marched.enclose(i, bits))) {
        // A fixed end is exact in the march.
        boolean exact = node.x().radius() == 0;
        assertNested(exact ? fine.x() : node.x(), exact ? node.x() : fine.x());
        assertNested(node.weight(), fine.weight());
        assertThat(node.weight().accurateBits()).isGreaterThan(bits - 8);
      }
      Enclosure weight = WideArithmetic.COMPENSATED.enclose(scouted.weights().get(i));
      assertThat(FINE.subtract(weight, fine.weight()).upperBits())
          .isLessThan(weight.upperBits() - 56);
    }
  }

  /**
   * Whole parameters make nodes, pivots and weights exact or all but exact, which tries a proof.
   */
  @Property
  void aRuleIsSettledAtAnyDigitsAndItsDoublesDoNotDependOnThem(
      @ForAll("plain") String text,
      @ForAll("kinds") RuleKind kind,
      @ForAll @IntRange(min = 2, max = 45) int size,
      @ForAll @IntRange(min = 1, max = 100) int digits) {
    Law law = Law.parse(text);
    boolean bounded = AffineLaw.of(law).support().upper().isPresent();
    RuleRequest request =
        RuleRequest.of(law, kind == RuleKind.LOBATTO && !bounded ? RuleKind.GAUSS : kind, size);
    Answer usual = Backend.mp().run(request);
    Answer other = Backend.mp().withDigits(digits).run(request);
    assertThat(other.guarantee()).isEqualTo(Guarantee.CORRECTLY_ROUNDED);
    for (String name : usual.names()) {
      assertThat(other.values(name))
          .map(Value::toDouble)
          .isEqualTo(usual.values(name).stream().map(Value::toDouble).toList());
    }
  }

  @Provide
  Arbitrary<RuleKind> kinds() {
    return Arbitraries.of(RuleKind.GAUSS, RuleKind.RADAU, RuleKind.LOBATTO);
  }

  @Provide
  Arbitrary<String> plain() {
    return Arbitraries.of(
        "poisson(1)",
        "poisson(2)",
        "charlier(1/16)",
        "binomial(48, 1/2)",
        "negbinomial(1, 1/2)",
        "betabinomial(50, 1, 1)",
        "legendre",
        "chebyshev_t",
        "chebyshev_u",
        "jacobi(1/2, -1/2)",
        "beta(1/2, 3/2)",
        "laguerre(2)",
        "jacobi(1, 2)");
  }

  @Provide
  Arbitrary<String> classical() {
    Arbitrary<String> shape =
        Arbitraries.of(
            "1e-30", "1e-6", "1/20", "1/2", "1", "1.001", "sqrt(2)", "7/3", "45", "3000", "1e7",
            "1e12");
    return Combinators.combine(
            Arbitraries.of(
                "gamma(%s, %s)",
                "-gamma(%s, %s)",
                "beta(%s, %s)",
                "1 - 3*beta(%s, %s)",
                "-beta(%1$s, %1$s)",
                "-normal(%s, %s)"),
            shape,
            shape)
        .as((form, first, second) -> form.formatted(first, second));
  }

  /** A coarse guess can hit a node such as 1/2 exactly, and is then the narrower of the two. */
  private static void assertNested(Enclosure coarse, Enclosure fine) {
    Enclosure wider = coarse.radiusBits() < fine.radiusBits() ? fine : coarse;
    Enclosure inner = coarse.radiusBits() < fine.radiusBits() ? coarse : fine;
    assertThat(wider.point(-1).compareMidpoint(inner.point(1))).isNotPositive();
    assertThat(inner.point(-1).compareMidpoint(wider.point(1))).isNotPositive();
  }

  @Provide
  Arbitrary<String> laws() {
    Arbitrary<String> positive =
        Arbitraries.of("1/4", "1/3", "1/64", "1", "2", "7/2", "sqrt(2)", "10000", "1e-9");
    return Combinators.combine(
            Arbitraries.of(
                "gamma(%s, %s)",
                "beta(%s, %s)",
                "normal(%s, %s)",
                "poisson(%s) - %s",
                "betabinomial(15, %s, %s)",
                "mixture(1/3: laplace(%s, 1), 2/3: uniform(0, %s))"),
            positive,
            positive)
        .as((form, first, second) -> form.formatted(first, second));
  }
}
