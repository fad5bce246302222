package org.vwk.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.vwk.arithmetic.internal.Divisor;
import org.vwk.arithmetic.internal.Gcd;
import org.vwk.arithmetic.internal.Integers;

/** The fast paths for long integers, against the JDK's plain algorithms. */
class LongIntegersTest {
  /** Long runs of zeros and of ones, which send carries a long way. */
  @Provide
  Arbitrary<BigInteger> positive() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.of(1, 2, 6, 30, 60),
            Arbitraries.of(1, 3, 70, 150, 400))
        .as(
            (seed, runs, longestRun) -> {
              Random random = new Random(seed);
              BigInteger value = BigInteger.ZERO;
              for (int i = 0; i < runs; i++) {
                int length = 1 + random.nextInt(longestRun);
                value = value.shiftLeft(length).add(BigInteger.valueOf(random.nextInt(3) - 1));
              }
              return value.abs().add(BigInteger.ONE);
            });
  }

  @Property(tries = 1000)
  void gcdIsTheJdksOnLongRuns(
      @ForAll("positive") BigInteger a,
      @ForAll("positive") BigInteger b,
      @ForAll("positive") BigInteger common) {
    BigInteger first = a.multiply(common);
    for (BigInteger second : List.of(b.multiply(common), first.add(b), b.negate())) {
      assertThat(Gcd.of(first, second)).isEqualTo(first.gcd(second));
    }
  }

  /** Quotients near 1, 2^30 and 2^60 meet every bound on a step. */
  @Property(tries = 1000)
  void gcdUndoesAnyContinuedFraction(@ForAll long seed, @ForAll("positive") BigInteger common) {
    Random random = new Random(seed);
    int rarity = 1 + random.nextInt(30);
    BigInteger larger = common;
    BigInteger smaller = BigInteger.ZERO;
    for (int step = random.nextInt(200); step > 0; step--) {
      int bits = random.nextInt(rarity) == 0 ? 30 * random.nextInt(3) + random.nextInt(3) : 0;
      BigInteger next = larger.multiply(new BigInteger(bits, random).add(BigInteger.ONE));
      BigInteger before = smaller;
      smaller = larger;
      larger = next.add(before);
    }
    assertThat(Gcd.of(smaller, larger)).isEqualTo(common);
  }

  @Property(tries = 500)
  void aReciprocalLeavesARemainderThatIsZeroJustWhenTheDivisionIsExact(
      @ForAll("positive") BigInteger by,
      @ForAll("positive") BigInteger quotient,
      @ForAll @IntRange(max = 2000) int spareBits) {
    BigInteger product = by.multiply(quotient);
    Divisor divisor = new Divisor(by, product.bitLength() + 1 + spareBits);
    assertThat(divisor.divide(product)).containsExactly(quotient, BigInteger.ZERO);
    assertThat(divisor.divide(product.negate()))
        .containsExactly(quotient.negate(), BigInteger.ZERO);
    for (BigInteger rest : List.of(BigInteger.ONE, by.shiftRight(1), by.subtract(BigInteger.ONE))) {
      BigInteger[] division = divisor.divide(product.add(rest));
      assertThat(division[0].multiply(by).add(division[1])).isEqualTo(product.add(rest));
      assertThat(division[1].abs()).isLessThan(by);
    }
  }

  @Property
  void theContentMayBeFarLessThanTheFirstEntriesShare(
      @ForAll @Size(min = 3, max = 5) List<@From("positive") BigInteger> parts,
      @ForAll("positive") BigInteger early,
      @ForAll("positive") BigInteger common) {
    BigInteger[] entries = new BigInteger[parts.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = parts.get(i).multiply(common).multiply(i < 2 ? early : BigInteger.ONE.negate());
    }
    List<BigInteger> given = List.of(entries);
    BigInteger content = Integers.removeContent(entries);
    assertThat(content).isEqualTo(given.stream().reduce(BigInteger.ZERO, BigInteger::gcd));
    assertThat(Stream.of(entries).map(content::multiply)).containsExactlyElementsOf(given);
  }
}
