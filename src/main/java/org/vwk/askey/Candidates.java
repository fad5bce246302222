package org.vwk.askey;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.Rational;

/** Numbers to try in place of the symbols: the same on every run, and simple ones first. */
final class Candidates {
  private static final int COUNT = 4000;
  private static final int TRIES_PER_DOUBLING = 150;

  private Candidates() {}

  /** Each symbol has a function that moves a number into its bounds. */
  static Stream<Map<String, Rational>> of(
      List<String> symbols, List<UnaryOperator<Rational>> intoBounds) {
    Random random = new Random(1);
    return IntStream.range(0, symbols.isEmpty() ? 1 : COUNT)
        .mapToObj(
            attempt -> {
              Map<String, Rational> point = new TreeMap<>();
              for (int i = 0; i < symbols.size(); i++) {
                point.put(symbols.get(i), intoBounds.get(i).apply(coordinate(i, attempt, random)));
              }
              return Collections.unmodifiableMap(point);
            });
  }

  private static Rational coordinate(int position, int attempt, Random random) {
    // Moments must grow ever faster, which chance would not bring about.
    if (attempt % 100 == 99 && position < 30) {
      return Rational.of(2L + attempt / 100).pow((position + 1) * (position + 1));
    }
    return number(
        attempt < 10 ? 0 : random.nextInt(8), 3 << (attempt / TRIES_PER_DOUBLING), random);
  }

  /** Counts and probabilities are what most parameters are. */
  private static Rational number(int kind, int size, Random random) {
    int whole = 1 + random.nextInt(size);
    return switch (kind) {
      case 0, 1, 2, 3 -> Rational.of(whole);
      case 4, 5 -> Rational.of(1 + random.nextInt(whole), whole + 1L);
      case 6 -> Rational.of(-whole, 1 + random.nextInt(2));
      default -> Rational.of(random.nextInt(200) - 50L, 1 + random.nextInt(12));
    };
  }
}
