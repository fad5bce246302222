package org.vwk.oracle;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.arithmetic.internal.Rounding;
import org.vwk.arithmetic.internal.Wide;
import org.vwk.oracle.internal.BoundedCache;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.oracle.internal.quantities.Workbench;

/**
 * Answers queries with a value and the scale on which to judge another implementation's error.
 *
 * <p>Values are correctly rounded, as the mp backend's are, and with its one exception: a zero or a
 * tie that only transcendental numbers make up is estimated. An oracle is safe across threads, and
 * keeps some tens of megabytes of recent work, so use one for many queries.
 */
public final class Oracle {
  private static final int DEFAULT_DIGITS = 30;

  private static final long CACHED_BYTES = 56 << 20;
  private static final int CACHED_TIES = 16;
  private static final int CACHED_DOUBTS = 1000;
  private static final int ATTEMPTS = 4;
  private static final int MOST_EFFORT = 8;

  private final Backend backend;
  private final Workbench bench;
  private final BoundedCache<Recipe.Row> rows =
      new BoundedCache<>(CACHED_BYTES, row -> 200 + row.bytes());
  private final BoundedCache<Answer> ties = new BoundedCache<>(CACHED_TIES);
  private final BoundedCache<Optional<String>> doubts = new BoundedCache<>(CACHED_DOUBTS);

  private Oracle(int digits) {
    this.backend = Backend.mp().withDigits(digits);
    this.bench = new Workbench(digits);
  }

  /** An oracle whose decimals have 30 significant digits. */
  public static Oracle create() {
    return new Oracle(DEFAULT_DIGITS);
  }

  /** A new oracle, with a cache of its own, whose decimals have 1 to 10,000 significant digits. */
  public Oracle withDigits(int digits) {
    return new Oracle(digits);
  }

  public int digits() {
    return backend.digits();
  }

  /** Whether the number exists: the law has enough points and moments, and the index fits. */
  public boolean exists(Query query) {
    return whyMissing(query).isEmpty();
  }

  /** Why the number does not exist, if it does not. */
  public Optional<String> whyMissing(Query query) {
    Optional<String> plain = refusalOf(() -> requireExistence(query));
    Recipe recipe = Recipe.of(query);
    if (plain.isPresent() || !recipe.isInDoubt(query)) {
      return plain;
    }
    Query whole = recipe.row(query);
    return doubts.get(
        List.of(Workbench.keyOf(query.law()), whole), () -> refusalOf(() -> answer(whole)));
  }

  private static Optional<String> refusalOf(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (RefusedException missing) {
      return Optional.of(String.valueOf(missing.getMessage()));
    }
  }

  /**
   * The value and its scale.
   *
   * @throws RefusedException if the number does not exist, or is past a limit
   */
  public Reference answer(Query query) {
    requireExistence(query);
    Recipe recipe = Recipe.of(query);
    Query whole = recipe.row(query);
    Optional<Recipe.Scaled> found = Optional.empty();
    for (int effort = 0; effort < (found.isEmpty() ? MOST_EFFORT : ATTEMPTS); effort++) {
      found = enclose(query, whole, effort);
      Optional<Reference> rounded = found.flatMap(this::round);
      if (rounded.isPresent()) {
        return rounded.get();
      }
    }
    // Enclosures stay on a zero or a tie, which the mp backend can prove.
    Answer answer =
        ties.get(
            List.of(Workbench.keyOf(query.law()), whole),
            () -> backend.run(recipe.computation(whole)));
    Value value = recipe.pick(answer, query);
    Wide scale = found.map(Recipe.Scaled::scale).orElse(Workbench.WIDE.zero());
    return new Reference(value.decimal(), value.toDouble(), scale, answer.guarantee());
  }

  private static void requireExistence(Query query) {
    Recipe recipe = Recipe.of(query);
    recipe.requireExistence(query);
    if (query.quantity().isIndexed() && query.index() > recipe.lastIndex(query)) {
      throw new RefusedException(
          "there is no index " + query.index() + ": it runs from 0 to " + recipe.lastIndex(query));
    }
  }

  /** Nothing where that effort is too little to divide by. */
  private Optional<Recipe.Scaled> enclose(Query query, Query whole, int effort) {
    Interruption.check();
    Object key = List.of(Workbench.keyOf(whole.law()), whole, effort);
    try {
      return Optional.of(
          rows.get(key, () -> Recipe.of(whole).enclose(whole, bench, effort))
              .numbers()
              .apply(query));
    } catch (ImpreciseException tooFewBits) {
      return Optional.empty();
    }
  }

  private Optional<Reference> round(Recipe.Scaled found) {
    OptionalDouble nearest = Rounding.toDouble(found.number());
    return Rounding.toDecimal(found.number(), digits())
        .filter(decimal -> nearest.isPresent())
        .map(
            it ->
                new Reference(
                    it, nearest.orElseThrow(), found.scale(), Guarantee.CORRECTLY_ROUNDED));
  }
}
