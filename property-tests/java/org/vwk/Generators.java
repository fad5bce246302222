package org.vwk;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.law.Law;

/** Random numbers and laws for the property tests. Laws are text, so that failures read well. */
public final class Generators {
  private Generators() {}

  public static Arbitrary<BigInteger> integers(int mostBits) {
    return Combinators.combine(Arbitraries.integers().between(0, mostBits), Arbitraries.longs())
        .as(
            (bits, seed) ->
                new BigInteger(bits, new Random(seed))
                    .multiply(BigInteger.valueOf(seed % 2 == 0 ? 1 : -1)));
  }

  public static Arbitrary<Rational> rationals(int mostBits) {
    return Combinators.combine(integers(mostBits), integers(mostBits))
        .as((above, below) -> Rational.of(above, below.abs().add(BigInteger.ONE)));
  }

  public static Arbitrary<Rational> smallRationals() {
    return Combinators.combine(between(-12, 12), between(1, 6)).as((a, b) -> Rational.of(a, b));
  }

  /** Sums of up to three roots, some of which hide a square factor too large to be found. */
  public static Arbitrary<Surd> surds() {
    Arbitrary<Long> radicands =
        Arbitraries.of(1L, 2L, 3L, 6L, 12L, 1009L, 1009L * 1013 * 1013, 2L * 1009 * 1019 * 1019);
    return Combinators.combine(rationals(40), radicands)
        .as((coefficient, radicand) -> Surd.of(coefficient).multiply(Surd.of(radicand).sqrt()))
        .list()
        .ofMaxSize(3)
        .map(terms -> terms.stream().reduce(Surd.ZERO, Surd::add));
  }

  /** The families of the Askey scheme, with the parameters at which their formulas are singular. */
  public static Arbitrary<String> classicalLaws() {
    Arbitrary<String> number = smallRationals().map(Rational::toString);
    Arbitrary<String> positive =
        Arbitraries.oneOf(
            Arbitraries.of("1/2", "1", "3/2", "1/1000", "10000"),
            smallRationals().map(r -> r.abs().add(Rational.of(1, 6)).toString()));
    Arbitrary<String> probability =
        Arbitraries.oneOf(between(1, 9).map(k -> "0." + k), Arbitraries.of("0.001", "0.999"));
    Arbitrary<Integer> count =
        Arbitraries.oneOf(between(1, 8), between(9, 70), Arbitraries.just(100_000));
    return Arbitraries.oneOf(
        call("normal(%s, %s)", number, positive),
        call("exponential(%s)", positive),
        call("gamma(%s, %s)", positive, positive),
        call("uniform(%1$s, %1$s + %2$s)", number, positive),
        call("beta(%s, %s)", positive, positive),
        call("binomial(%s, %s)", count, probability),
        call("bernoulli(%s)", probability),
        call("poisson(%s)", positive),
        call("negbinomial(%s, %s)", positive, probability),
        call("betabinomial(%s, %s, %s)", count, positive, positive),
        Combinators.combine(between(2, 140), between(0, 1000), between(0, 1000))
            .as(
                (n, k, d) ->
                    "hypergeometric(%d, %d, %d)".formatted(n, 1 + k % (n - 1), 1 + d % (n - 1))));
  }

  public static Arbitrary<String> discreteLaws(int fewest, int most) {
    return smallRationals()
        .list()
        .ofMinSize(fewest)
        .ofMaxSize(most)
        .filter(points -> points.stream().distinct().count() >= fewest)
        .map(points -> "discrete(" + points.toString().replaceAll("[\\[\\]]", "") + ")");
  }

  /** Every kind of law that has an exact basis. */
  public static Arbitrary<String> laws() {
    Arbitrary<String> simple =
        Arbitraries.frequencyOf(
            Tuple.of(5, classicalLaws()),
            Tuple.of(1, discreteLaws(2, 9)),
            Tuple.of(1, Arbitraries.of("laplace(1, 1/2)", "student(101)", "student(401/2)")));
    return images(
        Arbitraries.oneOf(simple, simple, call("mixture(1/3: %s, 2/3: %s)", simple, simple)));
  }

  public static Arbitrary<String> images(Arbitrary<String> laws) {
    return Combinators.combine(
            Arbitraries.of(
                "%s", "%s", "centered(%s)", "standardized(%s)", "3 - %s/2", "sqrt(3)*%s - 1"),
            laws)
        .as((image, law) -> image.formatted(law));
  }

  /** The degree, lowered to the highest that the law has. */
  public static int within(Law law, int degree) {
    return (int) Math.min(degree, law.supportSize().orElse(Long.MAX_VALUE) - 1);
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers().between(least, most);
  }

  private static Arbitrary<String> call(String pattern, Arbitrary<?>... arguments) {
    List<Arbitrary<Object>> parts = Stream.of(arguments).map(Arbitrary::asGeneric).toList();
    return Combinators.combine(parts).as(values -> pattern.formatted(values.toArray()));
  }
}
