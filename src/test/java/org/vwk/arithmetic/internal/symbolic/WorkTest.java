package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.Interrupted.assertStops;
import static org.vwk.arithmetic.internal.symbolic.Workbench.geometric;
import static org.vwk.arithmetic.internal.symbolic.Workbench.polynomial;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.UndecidedException;

/** A job's limit is a count of steps, so work that is not counted would have no limit. */
class WorkTest {
  private static final int MILLION = 1_000_000;
  private static final Polynomial TEN = geometric(0, 10);
  private static final Polynomial THIRTY = geometric(1, 30);

  private static long stepsOf(Consumer<Work> operation) {
    Work work = new Work(30);
    operation.accept(work);
    return work.steps();
  }

  private static long stepsIn(String prepared, BiConsumer<SymbolicArithmetic, Symbolic> operation) {
    Workbench bench = new Workbench();
    Symbolic value = bench.value(prepared);
    bench.field.work().restart();
    operation.accept(bench.field, value);
    return bench.field.work().steps();
  }

  @Test
  void theLimitIsReachedAndNotPassed() {
    Work work = new Work(2);
    work.charge(MILLION);
    work.chargeProducts(MILLION, 0, 0);
    assertThatThrownBy(() -> work.charge(1))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("limit of 2 million steps");
    work.restart();
    work.chargeProducts(MILLION, 1000, 0);
    assertThat(work.steps()).isEqualTo(2 * MILLION);
  }

  @Test
  void aHugeChargeDoesNotOverflowIntoASmallOne() {
    assertThatThrownBy(() -> new Work(1).charge(Long.MAX_VALUE))
        .isInstanceOf(UndecidedException.class);
    assertThatThrownBy(() -> new Work(1).chargeProducts(1L << 62, 3000, 0))
        .isInstanceOf(UndecidedException.class);
  }

  @Test
  void everyStepMayBeInterrupted() {
    assertStops(() -> new Work(1).charge(1));
  }

  @Test
  void longIntegersAndFractionsCountForMore() {
    assertThat(stepsOf(work -> work.chargeProducts(7, 4000, 1000))).isEqualTo(7 * (1 + 5 + 20));
    assertThat(stepsOf(work -> work.chargeFor(Rational.of(3), Rational.of(5)))).isEqualTo(2);
    assertThat(stepsOf(work -> work.chargeFor(Rational.of(3), Rational.of(1, 5)))).isEqualTo(12);
    assertThat(stepsOf(work -> work.chargeFor(Rational.of(2, 3).pow(400), Rational.ZERO)))
        .isEqualTo(24);
  }

  @Test
  void anOperationOnPolynomialsCountsItsTerms() {
    Polynomial product = TEN.multiply(THIRTY, new Work(1));
    Polynomial doubled = TEN.scale(BigInteger.TWO, new Work(1));
    assertThat(stepsOf(work -> TEN.multiply(THIRTY, work))).isEqualTo(10 * 30 + 1);
    assertThat(stepsOf(work -> TEN.multiply(Polynomial.ONE, work))).isZero();
    assertThat(stepsOf(work -> TEN.add(THIRTY, work))).isEqualTo(30 / 2 + 10);
    assertThat(stepsOf(work -> doubled.divideExactly(BigInteger.TWO, work))).isEqualTo(10);
    assertThat(stepsOf(work -> product.divide(TEN, work))).isEqualTo(1 + (300 - 10 + 38) * 10);
    assertThat(stepsOf(work -> THIRTY.divide(TEN, work))).isOne();
    assertThat(stepsOf(work -> TEN.derivative(0, work))).isEqualTo(3 * 10);
    assertThat(stepsOf(work -> TEN.coefficients(0, work))).isEqualTo(3 * 10 + 5 * 9);
    assertThat(stepsOf(work -> TEN.valueAt(List.of(Rational.ONE), work))).isEqualTo(2 * (9 + 10));
  }

  @Test
  void aLongSumShedsTheLinearFactorsThatAreKnown() {
    Workbench bench = new Workbench();
    assertThat(bench.value("(a + b + 1)^7 - c + c")).isEqualTo(bench.value("(a + b + 1)^7"));
  }

  @Test
  void aPowerOfOneTermTakesFewSteps() {
    assertThat(stepsOf(work -> TEN.timesPower(polynomial("b"), 16, work))).isLessThan(4 * 10);
  }

  @Test
  void workOnFractionsAndRootsIsCounted() {
    assertThat(stepsIn("1", (field, one) -> field.of(Rational.of(1, 3)))).isEqualTo(12);
    assertThat(stepsIn("1", (field, one) -> field.add(one, one))).isEqualTo(2 + 2);
    assertThat(stepsIn("1", (field, one) -> field.multiply(one, one))).isEqualTo(1 + 2 + 2 + 1);
    assertThat(stepsIn("a*b*c", (field, abc) -> field.multiply(abc, abc))).isEqualTo(6 + 2 + 3);
    assertThat(stepsIn("a*b*c", (field, abc) -> field.add(abc, abc)))
        .isEqualTo(4 + 10 + 3 + 1 + 1 + 2);
    assertThat(stepsIn("4", SymbolicArithmetic::sqrt)).isBetween(100L, 110L);
    assertThat(stepsIn("1", (field, one) -> field.of(Surd.of(2).sqrt()))).isBetween(100L, 120L);
    assertThat(stepsIn("1/(a*b)", (field, value) -> field.assume(field.conditions()))).isEqualTo(2);
    assertThat(stepsIn("a + b + c", SymbolicArithmetic::text)).isBetween(5L * 3, 5L * 3 + 5);
    assertThat(stepsIn("a^2", (field, square) -> new Point(field, Map.of()).valueOf(square)))
        .isEqualTo(2 + 4 + 2);
  }
}
