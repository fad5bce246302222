package org.vwk.law.internal.density;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Inexact;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.PrecisionLoop;

/** Runs formulas that may cancel in balls, with the bits that leave an arithmetic all its own. */
public final class Accurate {
  private static final PrecisionLoop LOOP =
      new PrecisionLoop(
          1 << 19, "the law's moments cancel past the limit of the working precision");

  private Accurate() {}

  /** No result may be zero, unless it is exactly so. */
  public static <T> List<T> in(Inexact<T> field, Function<Enclosures, List<Enclosure>> formulas) {
    int wanted = Enclosures.serving(field).bits();
    Predicate<Enclosure> accurate = x -> x.isExactZero() || x.accurateBits() >= wanted;
    IntFunction<Optional<List<Enclosure>>> attempt =
        bits ->
            Optional.of(formulas.apply(Enclosures.rigorous(bits)))
                .filter(all -> all.stream().allMatch(accurate));
    return Lists.map(LOOP.from(wanted + 96, attempt), field::ofEnclosure);
  }
}
