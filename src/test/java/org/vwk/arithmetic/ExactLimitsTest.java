package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.Interrupted.assertStops;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vwk.arithmetic.internal.ExactBudget;
import org.vwk.arithmetic.internal.Gcd;
import org.vwk.arithmetic.internal.Integers;

class ExactLimitsTest {
  private static final int MOST_BITS = 1 << 22;

  private static Surd sumOfRoots(int primes) {
    return Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
        .limit(primes)
        .map(prime -> Surd.of(Rational.of(prime)).sqrt())
        .reduce(Surd.ZERO, Surd::add);
  }

  @Test
  void aFractionMayBeAsLongAsStatedAndNoLonger() {
    Rational longest = Rational.of(2).pow(MOST_BITS - 1);
    assertThat(longest.numerator().bitLength()).isEqualTo(MOST_BITS);
    assertThatThrownBy(() -> longest.add(longest)).isInstanceOf(NoExactAnswerException.class);
    assertThatThrownBy(() -> Rational.of(new BigDecimal("1e-1400000")))
        .hasMessageContaining("1.26 million digits");
  }

  @Test
  void aHugePowerOfAUnitDependsOnItsParityOnly() {
    assertThat(Rational.of(-1).pow(Integer.MIN_VALUE)).isEqualTo(Rational.ONE);
    assertThat(Rational.of(-1).pow(-Integer.MAX_VALUE)).isEqualTo(Rational.of(-1));
    assertThat(Rational.ZERO.pow(Integer.MAX_VALUE)).isEqualTo(Rational.ZERO);
    assertThat(Rational.ZERO.pow(0)).isEqualTo(Rational.ONE);
  }

  @Test
  void aSumHasAtMostAThousandRoots() {
    Surd thousand = sumOfRoots(1000);
    assertThat(thousand.coefficientsByRadicand()).hasSize(1000);
    assertThatThrownBy(() -> thousand.add(Surd.ONE)).hasMessageContaining("1000 square roots");
  }

  @Test
  void onlyIndependentRootsCountInADivisor() {
    Surd sum =
        IntStream.of(2, 3, 6, 5, 10, 15, 30, 7)
            .mapToObj(n -> Surd.of(n).sqrt())
            .reduce(Surd.ONE, Surd::add);
    assertThat(Surd.ONE.divide(sum).multiply(sum)).isEqualTo(Surd.ONE);
  }

  @Test
  void aProductOfRootsIsTheRootOfTheProduct() {
    for (int a = 2; a < 20; a++) {
      for (int b = a; b < 20; b++) {
        assertThat(Surd.of(a).sqrt().multiply(Surd.of(b).sqrt()))
            .isEqualTo(Surd.of((long) a * b).sqrt());
      }
    }
  }

  @Test
  void multiplesOfOneRootAreOrderedByTheirCoefficients() {
    Surd root = Surd.of(2).sqrt();
    assertThat(root).isGreaterThan(root.negate()).isLessThan(root.add(root));
    assertThat(Surd.of(2)).isLessThan(Surd.of(3));
  }

  @Test
  void numbersThatDifferHashApart() {
    List<Surd> numbers = new ArrayList<>();
    for (int n = 1; n <= 6; n++) {
      numbers.addAll(
          List.of(
              Surd.of(n + 1),
              Surd.of(Rational.of(1, n + 1)),
              sumOfRoots(n),
              sumOfRoots(n).add(Surd.ONE)));
    }
    assertThat(numbers).doesNotHaveDuplicates().extracting(Surd::hashCode).doesNotHaveDuplicates();
    assertThat(Rational.of(1, 2)).isNotEqualTo(Rational.of(1, 3)).isNotEqualTo(Rational.of(3, 2));
  }

  @Test
  void squaresOfPrimesBelowAThousandLeaveTheRoot() {
    assertThat(Surd.of(997L * 997 * 991 * 991 * 1009).sqrt()).hasToString("988027*sqrt(1009)");
    assertThat(Surd.of(2 * 1009 * 9).sqrt()).hasToString("3*sqrt(2018)");
    assertThat(Surd.of(997L * 997 * 1009).sqrt()).hasToString("997*sqrt(1009)");
    assertThat(Surd.of(31 * 31 * 2).sqrt()).hasToString("31*sqrt(2)");
    assertThat(Surd.of(Rational.of(BigInteger.valueOf(27).shiftLeft(59))).sqrt())
        .hasToString("1610612736*sqrt(6)");
    assertThat(Surd.of(Rational.of(BigInteger.valueOf(25).shiftLeft(59))).sqrt())
        .hasToString("2684354560*sqrt(2)");
  }

  @Test
  void aJobWithoutABackendTurnsToMpPastItsBudgetOnly() {
    assertThat(Backend.automatic().run(new Announced(4)).backend()).isEqualTo("exact");
    assertThat(Backend.automatic().run(new Announced(5)).notes())
        .singleElement()
        .asString()
        .contains("grow too long");
    assertThat(Backend.exact().run(new Announced(5)).backend()).isEqualTo("exact");
    assertThat(ExactBudget.bitsOf(Rational.of(3, 1000))).isEqualTo(10);
  }

  /** Announces that many operations on fractions of a million bits. */
  private record Announced(int operations) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      ExactBudget.expect(field, operations, 1e6);
      results.put("x", field.one());
    }
  }

  @Test
  void longOperationsStopWhenInterrupted() {
    Surd roots = sumOfRoots(2);
    BigInteger first = BigInteger.valueOf(3).pow(300);
    BigInteger second = BigInteger.valueOf(5).pow(200);
    Arithmetic<Ball> balls = Arithmetics.multiprecision(20);
    Ball three = balls.of(3);
    assertStops(() -> roots.multiply(roots));
    assertStops(roots::toDouble);
    assertStops(() -> Gcd.of(first, second));
    assertStops(() -> Integers.removeContent(new BigInteger[] {BigInteger.TWO, BigInteger.TEN}));
    assertStops(() -> balls.multiply(three, three));
  }
}
