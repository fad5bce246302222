package org.vwk.oracle.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.vwk.oracle.Convention;
import org.vwk.oracle.Quantity;

/**
 * Conventions under which wrong numbers are right.
 *
 * @param alternatives other names under which the very same numbers are right
 * @param explained the failures that are right under them
 * @param remaining the failures of the same families and quantities that stay wrong
 */
public record Diagnosis(
    List<Convention> conventions,
    List<String> alternatives,
    Set<String> families,
    Set<Quantity> quantities,
    int explained,
    int remaining) {

  /** As {@code --convention} takes them. */
  public String names() {
    return names(conventions);
  }

  static String names(List<Convention> conventions) {
    return conventions.stream().map(Convention::toString).collect(Collectors.joining(","));
  }

  public String meaning() {
    return conventions.stream().map(Convention::meaning).collect(Collectors.joining("; "));
  }

  /** As in {@code 12 failures (value; of normal) are right under monic: the polynomials ...}. */
  @Override
  public String toString() {
    return explained
        + (remaining == 0 ? "" : " of " + (explained + remaining))
        + (explained + remaining == 1 ? " failure (" : " failures (")
        + quantities.stream().map(Quantity::toString).collect(Collectors.joining(", "))
        + " of "
        + String.join(", ", families)
        + (explained == 1 ? ") is right under " : ") are right under ")
        + names()
        + ": "
        + meaning()
        + (alternatives.isEmpty()
            ? ""
            : " (" + String.join(" or ", alternatives) + " would fit as well)");
  }

  Diagnosis merge(Diagnosis other) {
    Set<String> allFamilies = new LinkedHashSet<>(families);
    allFamilies.addAll(other.families);
    Set<Quantity> allQuantities = new TreeSet<>(quantities);
    allQuantities.addAll(other.quantities);
    return new Diagnosis(
        conventions,
        alternatives.stream().filter(other.alternatives::contains).toList(),
        allFamilies,
        allQuantities,
        explained + other.explained,
        remaining + other.remaining);
  }
}
