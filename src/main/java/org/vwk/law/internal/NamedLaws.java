package org.vwk.law.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vwk.law.internal.named.LawList;

/** All the named laws at once. */
public final class NamedLaws {
  public static final List<NamedLaw> ALL = all().filter(law -> !law.isWeight()).toList();

  /** The classical weights, under their textbook names. */
  public static final List<NamedLaw> WEIGHTS = all().filter(NamedLaw::isWeight).toList();

  private NamedLaws() {}

  /** The laws, and then the weights. */
  public static Stream<NamedLaw> all() {
    return LawList.all().stream();
  }

  public static Optional<NamedLaw> find(String name) {
    return LawList.find(name);
  }

  /** Every name that {@link Origin#root} can have. */
  public static List<String> names() {
    return LawList.names();
  }
}
