package org.vwk.oracle.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Grades, counted and summed up.
 *
 * @param probes more failures, met in shrinking: they show how bad it gets and how soon, uncounted
 */
public record Tally(List<Grade> grades, List<Grade> probes) {
  /** The largest error first; among equals, the lowest degree. */
  private static final Comparator<Grade> WORST_FIRST =
      Comparator.comparingDouble((Grade grade) -> -grade.error())
          .thenComparingInt(grade -> grade.subject().degree());

  public Tally(List<Grade> grades) {
    this(grades, List.of());
  }

  public int passed() {
    return (int) grades.stream().filter(Grade::passed).count();
  }

  public int failed() {
    return (int) grades.stream().filter(Grade::failed).count();
  }

  public int count(Grade.Outcome outcome) {
    return (int) grades.stream().filter(grade -> grade.outcome() == outcome).count();
  }

  /** The worst first. */
  public List<Grade> failures() {
    return grades.stream().filter(Grade::failed).sorted(WORST_FIRST).toList();
  }

  /** Of those that were supported. */
  public Optional<Grade> worst() {
    return Stream.concat(supported().stream(), probes.stream()).min(WORST_FIRST);
  }

  /** The lowest degree with a failure. */
  public Optional<Integer> lostAtDegree() {
    return Stream.concat(grades.stream(), probes.stream())
        .filter(Grade::failed)
        .map(it -> it.subject().degree())
        .min(Integer::compare);
  }

  /** The supported replies of each law and quantity, in the order of their first appearance. */
  public List<Tally> byLaw() {
    return split(it -> List.of(it.subject().law(), it.subject().topic()));
  }

  /** The same for each family and quantity, in alphabetical order. */
  public List<Tally> byFamily() {
    return split(it -> it.subject().kind()).stream()
        .sorted(Comparator.comparing(Tally::family).thenComparing(it -> it.first().quantity()))
        .toList();
  }

  public Grade.Subject first() {
    return grades.get(0).subject();
  }

  public String family() {
    return first().family();
  }

  /** The groups come in the order of their first grades. */
  public static Collection<List<Grade>> grouped(List<Grade> grades, Function<Grade, Object> key) {
    return grades.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private List<Tally> split(Function<Grade, Object> key) {
    Map<Object, List<Grade>> more = probes.stream().collect(Collectors.groupingBy(key));
    return grouped(supported(), key).stream()
        .map(group -> new Tally(group, more.getOrDefault(key.apply(group.get(0)), List.of())))
        .toList();
  }

  public List<Grade> supported() {
    return grades.stream().filter(Grade::isSupported).toList();
  }
}
