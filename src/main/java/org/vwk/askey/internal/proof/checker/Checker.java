package org.vwk.askey.internal.proof.checker;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.proof.reader.Reader;
import org.vwk.askey.internal.proof.terms.Combination;
import org.vwk.askey.internal.proof.terms.Divisors;
import org.vwk.askey.internal.proof.terms.Forms;
import org.vwk.askey.internal.proof.terms.IndexForm;
import org.vwk.askey.internal.proof.terms.Limits;
import org.vwk.askey.internal.proof.terms.Linear;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.askey.internal.proof.terms.Poles;
import org.vwk.askey.internal.proof.terms.Region;
import org.vwk.askey.internal.proof.terms.Symbols;
import org.vwk.askey.internal.proof.terms.Terms;

/**
 * Verifies a derivation of a statement. It trusts no step: it works out the goals that each one
 * leaves, and a goal ends only where its region is empty or its form reduces to zero. Whatever it
 * cannot verify throws {@link Obstacle}.
 */
public final class Checker {
  private static final int LARGEST_MODULUS = 1000;

  private final Statement statement;
  private final Forms forms;
  private final Terms terms;
  private final Symbols symbols;
  private final Set<String> divisors = new LinkedHashSet<>();

  public Checker(Statement statement, Forms forms) {
    this.statement = statement;
    this.forms = forms;
    this.terms = forms.terms;
    this.symbols = forms.symbols;
  }

  /** The reader is shown each step that was verified, in order, with its goal. */
  public void verify(Derivation derivation, BiConsumer<Goal, Derivation> reader) {
    verify(Goal.of(statement), derivation, reader);
  }

  private void verify(Goal goal, Derivation derivation, BiConsumer<Goal, Derivation> reader) {
    List<Goal> left = apply(goal, derivation.step());
    require(left.size() == derivation.rest().size(), "a goal is left without a proof");
    reader.accept(goal, derivation);
    for (int i = 0; i < left.size(); i++) {
      verify(left.get(i), derivation.rest().get(i), reader);
    }
  }

  /** What the statement was seen to divide by, of what depends on its parameters. */
  public List<String> divisors() {
    return List.copyOf(divisors);
  }

  /** Goals from which this one follows. */
  public List<Goal> apply(Goal goal, Step step) {
    symbols.field.work().charge(200);
    List<Goal> left;
    if (step instanceof Step.Split split) {
      requireIndices(goal, split.form().slopes().keySet());
      left = List.of(goal.where(split.form().opposite()), goal.where(split.form()));
    } else if (step instanceof Step.Residues residues) {
      left = residues(goal, residues.index(), residues.modulus());
    } else if (step instanceof Step.Eliminate eliminate) {
      left = eliminate(goal, eliminate.index(), eliminate.value());
    } else if (step instanceof Step.Induction induction) {
      left = induction(goal, induction.index(), induction.coefficients());
    } else if (step instanceof Step.Telescope telescope) {
      left = List.of(goal.with(telescope(goal, telescope.sum(), telescope.certificate())));
    } else {
      IndexForm rest = forms.simplify(form(goal), goal.region());
      left = rest.isZero() ? List.of() : List.of(goal.with(rest));
    }
    return left.stream().filter(part -> !part.region().isEmpty()).toList();
  }

  /** The left side less the right, or zero outside the ranges. */
  private IndexForm form(Goal goal) {
    if (goal.form() != null) {
      return goal.form();
    }
    if (!isInRanges(goal)) {
      return IndexForm.ZERO;
    }
    Divisors seen = new Divisors(symbols, goal.place());
    Reader reader = reader(goal, seen);
    Statement.Limit limit = statement.limit();
    Reader first =
        limit == null ? reader : reader.towards(limit.variable(), limit.point(), limit.side());
    IndexForm form = forms.subtract(first.read(statement.left()), reader.read(statement.right()));
    divisors.addAll(seen.formulas());
    return form;
  }

  /** True if its region lies within the statement's ranges, and false if it lies outside. */
  public boolean isInRanges(Goal goal) {
    Reader reader = reader(goal, new Divisors(symbols, goal.place()));
    for (Range range : statement.ranges()) {
      Linear index = Objects.requireNonNull(goal.place().get(range.index()));
      if (!goal.region().decide(index.minus(reader.count(range.from().expression())))
          || (!range.isInfinite()
              && !goal.region().decide(reader.count(range.to().expression()).minus(index)))) {
        return false;
      }
    }
    return true;
  }

  private Reader reader(Goal goal, Divisors seen) {
    Map<String, Symbolic> indices = new HashMap<>();
    goal.place().forEach((index, value) -> indices.put(index, symbols.of(value)));
    return new Reader(forms, goal.region(), indices, seen);
  }

  private List<Goal> residues(Goal goal, String index, long modulus) {
    requireIndices(goal, List.of(index));
    require(modulus > 0 && modulus <= LARGEST_MODULUS, "an index has too many residues");
    return LongStream.range(0, modulus)
        .mapToObj(r -> goal.substitute(forms, index, Linear.of(index).times(modulus).plus(r)))
        .flatMap(List::stream)
        .toList();
  }

  private List<Goal> eliminate(Goal goal, String index, Linear value) {
    Linear gap = Linear.of(index).minus(value);
    requireIndices(goal, gap.slopes().keySet());
    require(
        value.slope(index) == 0
            && goal.region().implies(gap)
            && goal.region().implies(gap.times(-1)),
        "an index is not fixed by the others");
    return goal.substitute(forms, index, value);
  }

  /**
   * A point p of the region is a first case if p − r is not in it, where r is the order. Otherwise
   * the whole segment is, since the region is convex, and the recurrence at p − r gives D(p) = 0
   * from the earlier values: so its leading coefficient must have no root there.
   */
  private List<Goal> induction(Goal goal, String index, List<Symbolic> coefficients) {
    requireIndices(goal, List.of(index));
    int order = coefficients.size() - 1;
    IndexForm form = form(goal);
    List<Goal> left = new ArrayList<>();
    Goal recurrence = goal;
    for (Linear bound : goal.region().constraints()) {
      long step = Math.multiplyExact(bound.slope(index), order);
      recurrence = recurrence.where(bound.plus(step));
      if (step > 0) {
        left.add(goal.where(bound.plus(-step).opposite()));
      }
    }
    require(order > 0 && !left.isEmpty(), "an induction has no first case");
    if (recurrence.region().isEmpty()) {
      return left;
    }
    Poles poles = new Poles(symbols, recurrence.region());
    coefficients.forEach(coefficient -> requireIndices(goal, symbols.indicesIn(coefficient)));
    require(
        coefficients.stream().allMatch(poles::exists) && poles.isNonzero(coefficients.get(order)),
        "the leading coefficient of a recurrence may be zero");
    Limits limits = new Limits(symbols, recurrence.region());
    require(
        coefficients.stream().allMatch(limits::isBounded)
            && limits.isBounded(symbols.field.pow(coefficients.get(order), -1)),
        "a recurrence has no limit");
    IndexForm total = IndexForm.ZERO;
    for (int i = 0; i <= order; i++) {
      IndexForm shifted = forms.substitute(form, index, Linear.of(index).plus(i));
      total = forms.add(total, forms.multiply(terms.of(coefficients.get(i)), shifted));
    }
    left.add(recurrence.with(total));
    return left;
  }

  /**
   * The same value. The certificate is used on each stretch where it exists at both k and k + 1;
   * around its poles, the terms stay as they are.
   */
  private IndexForm telescope(Goal goal, int position, Combination certificate) {
    IndexForm form = form(goal);
    String k = symbols.sumIndex;
    List<IndexForm.Sum> others = new ArrayList<>(form.sums());
    IndexForm.Sum sum = others.remove(position);
    Region region = goal.region();
    requireIndices(
        goal, terms.indicesIn(certificate).stream().filter(name -> !name.equals(k)).toList());
    Combination next = terms.shift(certificate, k, 1);
    Forms.Stretch stretch =
        (from, to, inner) -> {
          // On an empty stretch, nothing is known of the certificate.
          if (!region.decide(to.minus(from))) {
            return IndexForm.ZERO;
          }
          if (!Stream.of(certificate, next).allMatch(new Poles(symbols, inner)::exists)) {
            return forms.sum(from, to, sum.term());
          }
          Combination difference = terms.subtract(next, certificate);
          Combination ends =
              terms.subtract(
                  terms.substitute(certificate, k, to.plus(1)),
                  terms.substitute(certificate, k, from));
          return forms.add(
              IndexForm.of(ends), forms.sum(from, to, terms.subtract(sum.term(), difference)));
        };
    return forms.add(new IndexForm(form.closed(), others), forms.cut(sum, region, stretch));
  }

  private static void requireIndices(Goal goal, Collection<String> names) {
    require(goal.indices().containsAll(names), "a step depends on an index that is not free");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Obstacle(otherwise);
    }
  }
}
