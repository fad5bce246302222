package org.vwk.oracle.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.law.internal.named.LawList;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;

/** A convention, for every query or only for those of some family or quantity. */
public record Declared(List<String> scopes, Convention convention) {
  /** Those, and more conventions that hold for every query. */
  public static List<Declared> with(List<Declared> declared, List<Convention> more) {
    return Lists.concat(declared, Lists.map(more, it -> new Declared(List.of(), it)));
  }

  /** As in {@code monic}, {@code negbinomial:complement-p} or {@code node:degree-plus-one}. */
  public static Declared parse(String text) {
    List<String> parts = List.of(text.replace("unnormalised", "unnormalized").split(":", -1));
    String[] known =
        Stream.concat(
                LawList.names().stream(), Arrays.stream(Quantity.values()).map(Quantity::toString))
            .distinct()
            .toArray(String[]::new);
    return new Declared(
        parts.subList(0, parts.size() - 1).stream()
            .map(scope -> QueryRecord.named("family or quantity", scope, known))
            .toList(),
        QueryRecord.named("convention", parts.get(parts.size() - 1), Convention.values()));
  }

  /** The scope {@code beta} is the law, and not the quantity. */
  boolean appliesTo(Query query) {
    String family = LawFields.root(query.law());
    String quantity = query.quantity() == Quantity.BETA ? family : query.quantity().toString();
    return scopes.stream().allMatch(scope -> scope.equals(family) || scope.equals(quantity));
  }

  @Override
  public String toString() {
    return scopes.stream().map(scope -> scope + ":").collect(Collectors.joining()) + convention;
  }
}
