package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.identify.internal.samples.Samples;
import org.vwk.law.Law;
import org.vwk.syntax.internal.Source;
import org.vwk.volterra.internal.TermCount;

/**
 * The terms and the laws that were asked for, before there are data. Inputs go by name.
 *
 * @param memory for the inputs without lags of their own
 * @param law for the inputs without a law of their own; without it, each has its sample's
 * @param lastTerms kept since laying them out takes as long as a fit of a few thousand rows
 */
public record ModelStructure(
    int degree,
    int memory,
    Map<String, List<Integer>> lags,
    Optional<Law> law,
    Map<String, Law> laws,
    AtomicReference<@Nullable VolterraTerms> lastTerms) {
  private ModelStructure(
      int degree,
      int memory,
      Map<String, List<Integer>> lags,
      Optional<Law> law,
      Map<String, Law> laws) {
    this(degree, memory, lags, law, laws, new AtomicReference<>());
  }

  public static ModelStructure of(int degree, int memory) {
    return new ModelStructure(degree, memory, Map.of(), Optional.empty(), Map.of());
  }

  public ModelStructure withSize(int newDegree, int newMemory) {
    return new ModelStructure(newDegree, newMemory, lags, law, laws);
  }

  public ModelStructure withLags(String input, List<Integer> own) {
    return new ModelStructure(degree, memory, with(lags, input, own), law, laws);
  }

  public ModelStructure withLaw(Law common) {
    return new ModelStructure(degree, memory, lags, Optional.of(common), laws);
  }

  public ModelStructure withLaw(String input, Law own) {
    return new ModelStructure(degree, memory, lags, law, with(laws, input, own));
  }

  /** By input. Beside other inputs, the output starts at lag 1. */
  List<List<Integer>> lagsIn(Recording series) {
    Map<Integer, List<Integer>> given = byPosition(lags, series, "lists of lags");
    List<List<Integer>> all = new ArrayList<>();
    for (int i = 0; i < series.inputs().size(); i++) {
      int first = isPastOutput(series, i) ? 1 : 0;
      all.add(
          given.getOrDefault(
              i, IntStream.range(first, Math.max(memory, first + 1)).boxed().toList()));
      if (series.isOutput(i) && given.containsKey(i) && all.get(i).contains(0)) {
        throw new RefusedException(
            series.output().name() + " is the output, so it can be an input only from lag 1");
      }
    }
    return all;
  }

  /** By input, where one was stated. The common law is not the output's. */
  List<Optional<Law>> lawsIn(Recording series) {
    Map<Integer, Law> given = byPosition(laws, series, "laws");
    return Lists.tabulate(
        series.inputs().size(),
        i ->
            Optional.ofNullable(given.get(i))
                .or(() -> law.filter(any -> !isPastOutput(series, i))));
  }

  /**
   * By input: one less than the points of its law, or else of its sample, and at most the degree.
   */
  List<Integer> highestPowersIn(Recording series, boolean inDoubles) {
    List<Integer> powers = new ArrayList<>();
    for (Optional<Law> stated : lawsIn(series)) {
      Samples samples = series.input(powers.size());
      int highest =
          stated.isPresent()
              ? TermCount.highestPower(stated.get(), degree)
              : (inDoubles
                      ? samples.distinctDoubles(degree + 1)
                      : samples.distinctValues(degree + 1))
                  - 1;
      powers.add(highest);
    }
    return powers;
  }

  public VolterraTerms terms(List<List<Integer>> lagsByInput, List<Integer> highestPowers) {
    VolterraTerms terms = lastTerms.get();
    if (terms == null
        || !terms.lags().equals(lagsByInput)
        || !terms.highestPowers().equals(highestPowers)) {
      terms = new VolterraTerms(degree, lagsByInput, highestPowers);
      lastTerms.set(terms);
    }
    return terms;
  }

  private static boolean isPastOutput(Recording series, int input) {
    return series.isOutput(input) && series.inputs().size() > 1;
  }

  private static <E> Map<Integer, E> byPosition(
      Map<String, E> byName, Recording series, String what) {
    Map<Integer, E> found = new HashMap<>();
    byName.forEach(
        (name, value) -> {
          if (found.put(series.inputCalled(name), value) != null) {
            throw new RefusedException(
                "the input " + Source.quote(name) + " has two " + what + "; give one");
          }
        });
    return found;
  }

  private static <E> Map<String, E> with(Map<String, E> map, String key, E value) {
    Map<String, E> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }
}
