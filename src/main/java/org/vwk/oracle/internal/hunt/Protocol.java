package org.vwk.oracle.internal.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.RefusedException;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.internal.Source;

/** How a query is written on the line that a program reads. */
public enum Protocol {
  /** One JSON object. */
  JSON,
  /** {@code quantity family degree index x parameter…}, with 0 for what does not apply. */
  WORDS;

  /** Whether a line has room for the inputs of that quantity. */
  public boolean carries(Quantity quantity) {
    return this == JSON || Recipe.of(quantity).input() != Recipe.Input.SIGNAL;
  }

  /** Refuses what a line could not tell. */
  public void requireRoom(List<Law> laws, List<Quantity> quantities) {
    Stream<Law> unnamed =
        laws.stream()
            .filter(law -> this == WORDS && AffineLaw.of(law).origin().definition().isEmpty())
            .filter(law -> LawFields.parameters(law).isEmpty());
    Optional<Object> unfit =
        Stream.<Object>concat(unnamed, quantities.stream().filter(it -> !carries(it))).findFirst();
    if (unfit.isPresent()) {
      throw new RefusedException(
          "a line of words has no room for " + Source.brief(unfit.get()) + "; use --protocol json");
    }
  }

  /** Without a line end. */
  public String line(Query query) {
    if (this == JSON) {
      return QueryRecord.json(QueryRecord.forProgram(query));
    }
    List<Object> words =
        new ArrayList<>(
            List.of(
                query.quantity(),
                query.family(),
                query.degree(),
                query.quantity().isIndexed() ? query.index() : 0,
                Recipe.hasPoint(query) ? query.x() : 0.0));
    words.addAll(LawFields.parameters(query.law()).values());
    return words.stream().map(Protocol::word).collect(Collectors.joining(" "));
  }

  /** A whole number has no point, so that it can be read as an integer too. */
  private static String word(Object field) {
    if (field instanceof List<?> items) {
      return items.stream().map(Protocol::word).collect(Collectors.joining(" "));
    }
    return field instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15
        ? String.valueOf(number.longValue())
        : QueryRecord.cell(field);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
