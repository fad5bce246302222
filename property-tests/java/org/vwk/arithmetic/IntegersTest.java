package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.hipparchus.fraction.BigFraction;
import org.vwk.Generators;
import org.vwk.arithmetic.internal.Gcd;
import org.vwk.arithmetic.internal.Integers;

class IntegersTest {
  @Provide
  Arbitrary<BigInteger> integers() {
    return Arbitraries.oneOf(
        Generators.integers(70),
        Generators.integers(3000),
        Arbitraries.integers()
            .between(0, 300)
            .map(bits -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(bits % 2))));
  }

  @Property(tries = 2000)
  void gcdIsTheJdks(
      @ForAll("integers") BigInteger a,
      @ForAll("integers") BigInteger b,
      @ForAll("integers") BigInteger common) {
    BigInteger first = a.multiply(common);
    BigInteger second = b.multiply(common);
    assertThat(Gcd.of(first, second)).isEqualTo(first.gcd(second));
  }

  @Property
  void rootIsTheFloorOnAndBesideASquare(@ForAll("integers") BigInteger value) {
    BigInteger root = value.abs().add(BigInteger.ONE);
    assertThat(Integers.sqrt(root.pow(2))).isEqualTo(root);
    assertThat(Integers.sqrt(root.pow(2).subtract(BigInteger.ONE))).isEqualTo(value.abs());
    assertThat(Integers.sqrt(root)).isEqualTo(root.sqrt());
  }

  @Property
  void removingTheContentLeavesCoprimeEntries(
      @ForAll @Size(max = 6) List<@IntRange(min = -30, max = 30) Integer> small,
      @ForAll("integers") BigInteger factor) {
    List<BigInteger> given =
        small.stream().map(n -> factor.multiply(BigInteger.valueOf(n))).toList();
    BigInteger[] entries = given.toArray(BigInteger[]::new);
    BigInteger content = Integers.removeContent(entries);
    assertThat(content)
        .isEqualTo(given.stream().reduce(BigInteger.ZERO, BigInteger::gcd).max(BigInteger.ONE));
    assertThat(Stream.of(entries).map(content::multiply)).containsExactlyElementsOf(given);
  }

  @Property
  void fractionsAgreeWithHipparchus(
      @ForAll("integers") BigInteger a,
      @ForAll("integers") BigInteger b,
      @ForAll("integers") BigInteger c) {
    Assume.that(b.signum() != 0 && c.signum() != 0);
    var first = new BigFraction(a, b.multiply(c));
    var second = new BigFraction(b, c);
    Rational x = Rational.of(a, b.multiply(c));
    Rational y = Rational.of(b, c);
    assertThat(
            Stream.of(x.add(y), x.subtract(y), x.multiply(y), x.divide(y), y.pow(-3))
                .map(Rational::toString))
        .containsExactlyElementsOf(
            Stream.of(
                    first.add(second),
                    first.subtract(second),
                    first.multiply(second),
                    first.divide(second),
                    second.pow(-3))
                .map(fraction -> fraction.toString().replace(" ", ""))
                .toList());
    assertThat(x.compareTo(y)).isEqualTo(first.compareTo(second));
    assertThat(x.subtract(Rational.of(x.floor())))
        .isGreaterThanOrEqualTo(Rational.ZERO)
        .isLessThan(Rational.ONE);
  }
}
