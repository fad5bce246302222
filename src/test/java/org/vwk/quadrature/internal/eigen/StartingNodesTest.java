package org.vwk.quadrature.internal.eigen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.vwk.Interrupted.assertStops;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.law.internal.RecurrenceTerms;

/** Poor starting points only slow a proved rule down, so they are tested here on their own. */
class StartingNodesTest {
  private static final Floating<Double> DOUBLES = (Floating<Double>) Arithmetics.doubles();

  /** With all α equal to a and all β to b², the nodes are a − 2b cos(kπ/(n + 1)). */
  private static double node(int index, int size) {
    return -2 * Math.cos((index + 1) * Math.PI / (size + 1));
  }

  private static double[] filled(int size, double value) {
    return IntStream.range(0, size).mapToDouble(i -> value).toArray();
  }

  private static RecurrenceTerms<Double> terms(List<Double> offsets, List<Double> beta) {
    return new RecurrenceTerms<>(0.0, offsets, beta);
  }

  @ParameterizedTest
  @CsvSource({"2, 0, 1", "7, 5, 3", "30, -1e80, 1e80", "9, 0, 1e-80"})
  void roughNodesAreEigenvaluesToRounding(int size, double alpha, double coupling) {
    double[] nodes =
        RoughNodes.of(filled(size, alpha), filled(size, coupling * coupling)).orElseThrow();
    for (int i = 0; i < size; i++) {
      assertThat((nodes[i] - alpha) / coupling).isCloseTo(node(i, size), within(1e-14));
    }
  }

  @Test
  void roughNodesOfABinomialLawAreItsPoints() {
    double[] alpha = IntStream.range(0, 9).mapToDouble(k -> 2 + k / 2.0).toArray();
    double[] beta = IntStream.range(0, 9).mapToDouble(k -> k * (9 - k) * 3 / 16.0).toArray();
    assertThat(RoughNodes.of(alpha, beta).orElseThrow())
        .containsExactly(new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8}, within(1e-14));
  }

  @Test
  void roughNodesGiveUpOnOverflowAndOnClusters() {
    assertThat(RoughNodes.of(filled(3, 0), filled(3, 1e200))).isEmpty();
    assertThat(RoughNodes.of(filled(3, 0), filled(3, 1e-200))).isEmpty();
    assertThat(RoughNodes.of(filled(3, Double.NaN), filled(3, 1))).isEmpty();
    assertThat(RoughNodes.of(filled(2, 1e6), filled(2, 1e-10))).isEmpty();
    assertThat(RoughNodes.of(filled(2, 1e6), filled(2, 1e-8))).isPresent();
    assertThat(RoughNodes.of(new double[] {3, 1, 2}, filled(3, 0)).orElseThrow())
        .containsExactly(1, 2, 3);
  }

  /** The first midpoint is a root of every polynomial of odd degree. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 7, 16})
  void bisectionEndsFarNearerItsNodeThanAnyOther(int size) {
    List<Double> nodes =
        Bisection.nodes(
            DOUBLES, terms(Collections.nCopies(size, 0.0), Collections.nCopies(size, 1.0)));
    assertThat(nodes).hasSize(size);
    for (int i = 0; i < size; i++) {
      double gap =
          Math.min(
              node(Math.max(i, 1), size) - node(Math.max(i, 1) - 1, size),
              i + 1 < size ? node(i + 1, size) - node(i, size) : 4);
      assertThat(nodes.get(i)).isCloseTo(node(i, size), within(gap / (16 * size)));
    }
  }

  @Test
  void bisectionSeparatesNodesOfVeryDifferentSizes() {
    List<Double> points = List.of(-1e9, 0.0, 1e-12, 3e-12, 5.0);
    List<Double> nodes =
        Bisection.nodes(
            DOUBLES, terms(List.of(0.0, 5.0, 3e-12, -1e9, 1e-12), Collections.nCopies(5, 1e-60)));
    List<Double> gaps = List.of(1e9, 1e-12, 1e-12, 2e-12, 5.0);
    for (int i = 0; i < 5; i++) {
      assertThat(nodes.get(i)).isCloseTo(points.get(i), within(gaps.get(i) / 80));
    }
  }

  @Test
  void bisectionSaysWhenDoublesCannotTellTwoNodesApart() {
    assertThatThrownBy(
            () ->
                Bisection.nodes(DOUBLES, terms(List.of(0.0, 1.0, 1.0), List.of(1.0, 1e-80, 1e-80))))
        .isInstanceOf(ImpreciseException.class);
  }

  @Test
  void bothStopWhenInterrupted() {
    assertStops(() -> RoughNodes.of(filled(3, 0), filled(3, 1)));
    assertStops(() -> Bisection.nodes(DOUBLES, terms(List.of(0.0, 0.0), List.of(1.0, 1.0))));
  }
}
