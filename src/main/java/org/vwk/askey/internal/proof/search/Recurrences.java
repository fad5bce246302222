package org.vwk.askey.internal.proof.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.askey.internal.proof.checker.Step;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/**
 * Chooses a step that rids a form of one kind of term. If the form is zero, so is what that leaves,
 * and so the sides need no recurrence in common: one of one kind is enough.
 */
final class Recurrences {
  private static final int HIGHEST_ORDER_OF_SUM = 4;
  private static final int HIGHEST_ORDER_BITS = 3;

  private final Terms terms;
  private final Symbols symbols;
  private final Map<List<Combination>, Optional<Telescoping.Solution>> solved = new HashMap<>();

  Recurrences(Terms terms) {
    this.terms = terms;
    this.symbols = terms.symbols;
  }

  /** An index that starts at a number comes first, since its first cases are the simplest. */
  Step next(IndexForm form, List<String> indices, Region region) {
    List<String> simple = indices.stream().filter(index -> startsAtNumber(index, region)).toList();
    List<String> others = indices.stream().filter(index -> !simple.contains(index)).toList();
    return certificate(form)
        .or(() -> recurrence(form, simple))
        .or(() -> recurrence(form, others))
        .orElseThrow(() -> new Obstacle("no recurrence was found"));
  }

  private static boolean startsAtNumber(String index, Region region) {
    return region.constraints().stream()
        .allMatch(side -> side.slope(index) <= 0 || side.slopes().size() == 1);
  }

  private Optional<Step> recurrence(IndexForm form, List<String> indices) {
    return form.sums().isEmpty()
        ? forClosed(form.closed(), indices)
        : forSum(form.sums().get(0), indices);
  }

  /** For a sum that telescopes as it stands. */
  private Optional<Step> certificate(IndexForm form) {
    for (int i = 0; i < form.sums().size(); i++) {
      for (Combination kind : form.sums().get(i).term().byKind()) {
        Optional<Telescoping.Solution> found =
            kind.polynomialFactors() > 1 && isFreeOfIndices(kind)
                ? Optional.empty()
                : solve(List.of(kind));
        if (found.isPresent()) {
          return Optional.of(new Step.Telescope(i, found.get().certificate()));
        }
      }
    }
    return Optional.empty();
  }

  /** A single polynomial comes first, as its recurrence is the likeliest to serve the rest too. */
  private Optional<Step> forClosed(Combination closed, List<String> indices) {
    List<String> used = terms.indicesIn(closed);
    List<String> ordered =
        indices.stream().filter(i -> used.isEmpty() || used.contains(i)).toList();
    List<Combination> kinds = new ArrayList<>(closed.byKind());
    kinds.sort(Comparator.comparingInt(kind -> Math.abs(kind.polynomialFactors() - 1)));
    kinds.sort(Comparator.comparing(kind -> !terms.mentions(kind, symbols.large)));
    for (Combination kind : kinds) {
      int highest = 1 << Math.min(kind.polynomialFactors() + 1, HIGHEST_ORDER_BITS);
      for (int order = 1; order <= highest; order++) {
        for (String index : ordered) {
          Optional<Step> found = dependence(kind, index, order);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  /** In an index that bounds the sum, the first cases have no sum left. */
  private Optional<Step> forSum(IndexForm.Sum sum, List<String> indices) {
    Combination kind = sum.term().byKind().get(0);
    List<String> bounding =
        indices.stream().filter(index -> sum.to().minus(sum.from()).slope(index) > 0).toList();
    for (int order = 1; order <= HIGHEST_ORDER_OF_SUM; order++) {
      for (String index : bounding.isEmpty() ? indices : bounding) {
        List<Combination> shifts = shifts(kind, index, order);
        Optional<Step> found =
            (order == 1 ? dependence(kind, index, 1) : Optional.<Step>empty())
                .or(() -> solve(shifts).map(s -> induction(index, s.weights())));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Then one step of induction removes the sum, and no certificate is needed. */
  private boolean isFreeOfIndices(Combination term) {
    return List.of(symbols.sumIndex).containsAll(terms.indicesIn(term));
  }

  private Optional<Telescoping.Solution> solve(List<Combination> summands) {
    return solved.computeIfAbsent(summands, same -> Telescoping.of(terms, summands));
  }

  /** A recurrence of the terms themselves, with coefficients that are free of k. */
  private Optional<Step> dependence(Combination kind, String index, int order) {
    List<Combination> shifts = shifts(kind, index, order);
    return ShiftSystem.in(terms, shifts.subList(0, order), List.of(shifts.get(order)))
        .map(all -> all.get(0))
        .filter(weights -> !symbols.field.isZero(weights.get(0)))
        .filter(weights -> weights.stream().noneMatch(w -> symbols.mentions(w, symbols.sumIndex)))
        .map(weights -> induction(index, weights));
  }

  /** That the last shift is the earlier ones times these weights. */
  private Step induction(String index, List<Symbolic> weights) {
    List<Symbolic> coefficients = new ArrayList<>(weights);
    coefficients.replaceAll(symbols.field::negate);
    coefficients.add(symbols.field.one());
    // In a limit they must stay bounded, as they may while the last is 1.
    boolean inLimit = weights.stream().anyMatch(weight -> symbols.mentions(weight, symbols.large));
    return new Step.Induction(
        index, inLimit ? coefficients : symbols.algebra.cleared(coefficients));
  }

  private List<Combination> shifts(Combination term, String index, int order) {
    return IntStream.rangeClosed(0, order).mapToObj(i -> terms.shift(term, index, i)).toList();
  }
}
