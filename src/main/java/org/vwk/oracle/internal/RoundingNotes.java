package org.vwk.oracle.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.law.Law;
import org.vwk.law.internal.RoundedMoments;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Query;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.ScalarValue;

/** Says how many digits of the oracle's answers survive if a law's moments were rounded. */
public final class RoundingNotes {
  private RoundingNotes() {}

  /** One for each law whose decimals look rounded, if that shows in the answers to its queries. */
  public static List<String> of(Oracle oracle, Stream<Query> queries) {
    Map<String, List<Query>> byLaw =
        queries.collect(
            Collectors.groupingBy(
                it -> it.law().toString(), LinkedHashMap::new, Collectors.toList()));
    return byLaw.values().stream().flatMap(ofLaw -> note(oracle, ofLaw).stream()).toList();
  }

  private static Optional<String> note(Oracle oracle, List<Query> queries) {
    Law law = queries.get(0).law();
    Function<Law, List<Value>> answers =
        meant ->
            queries.stream()
                .filter(oracle::exists)
                .map(it -> answer(oracle, it.withLaw(meant)))
                .toList();
    return RoundedMoments.note(law, () -> answers.apply(law), answers)
        .map(note -> Grade.brief(law.toString()) + ": " + note);
  }

  private static Value answer(Oracle oracle, Query query) {
    Backend backend = Backend.exact().withDigits(oracle.digits());
    return ScalarValue.of(Scalar.of(oracle.answer(query).decimal()), backend);
  }
}
