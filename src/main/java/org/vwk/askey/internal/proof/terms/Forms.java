package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.vwk.arithmetic.internal.Lists;

/** The operations on forms, and above all on the ranges of their sums. */
public final class Forms {
  private static final int MOST_CUTS = 70;

  /** The value of a sum over a stretch of its range. */
  public interface Stretch {
    /** The inner region is that of the outer indices and the sum's own. */
    IndexForm over(Linear from, Linear to, Region inner);
  }

  public final Terms terms;
  public final Symbols symbols;

  public Forms(Symbols symbols) {
    this.symbols = symbols;
    this.terms = new Terms(symbols);
  }

  public IndexForm add(IndexForm left, IndexForm right) {
    return new IndexForm(
        terms.add(left.closed(), right.closed()), Lists.concat(left.sums(), right.sums()));
  }

  public IndexForm subtract(IndexForm left, IndexForm right) {
    return add(left, multiply(terms.of(-1), right));
  }

  /** For a factor that is free of the sums' index. */
  public IndexForm multiply(Combination factor, IndexForm form) {
    IndexForm product = IndexForm.of(terms.multiply(factor, form.closed()));
    for (IndexForm.Sum sum : form.sums()) {
      product = add(product, sum(sum.from(), sum.to(), terms.multiply(factor, sum.term())));
    }
    return product;
  }

  public IndexForm substitute(IndexForm form, String index, Linear image) {
    IndexForm total = IndexForm.of(terms.substitute(form.closed(), index, image));
    for (IndexForm.Sum sum : form.sums()) {
      Linear from = sum.from().substitute(index, image);
      Linear to = sum.to().substitute(index, image);
      // The term of an empty sum need not exist.
      if (!to.plus(1).equals(from)) {
        total = add(total, sum(from, to, terms.substitute(sum.term(), index, image)));
      }
    }
    return total;
  }

  /** For ends with to ≥ from − 1. One of a known length is written out. */
  public IndexForm sum(Linear from, Linear to, Combination term) {
    if (to.minus(from).isConstant()) {
      return each(from, to.minus(from).constant() + 1, k -> at(term, k));
    }
    return term.isZero()
        ? IndexForm.ZERO
        : new IndexForm(Combination.ZERO, List.of(new IndexForm.Sum(from, to, term)));
  }

  private IndexForm at(Combination term, Linear k) {
    return IndexForm.of(terms.substitute(term, symbols.sumIndex, k));
  }

  private IndexForm each(Linear from, long count, Function<Linear, IndexForm> term) {
    IndexForm total = IndexForm.ZERO;
    for (int j = 0; j < Symbols.small(Math.max(count, 0)); j++) {
      total = add(total, term.apply(from.plus(j)));
    }
    return total;
  }

  /**
   * A sum, with its range cut wherever a stretch depends on a sign that changes within it. The
   * stretches of a known length are taken term by term.
   */
  public IndexForm cut(
      String k,
      Linear from,
      Linear to,
      Region region,
      Function<Linear, IndexForm> term,
      Stretch stretch) {
    return new Cuts(k, region, term, stretch).sum(from, to);
  }

  /** The same for a sum that is already one. */
  public IndexForm cut(IndexForm.Sum sum, Region region, Stretch stretch) {
    return cut(symbols.sumIndex, sum.from(), sum.to(), region, k -> at(sum.term(), k), stretch);
  }

  /** The same for a term that has a form at any k, on any region. */
  public IndexForm cut(
      Linear from, Linear to, Region region, BiFunction<Linear, Region, Combination> term) {
    String k = symbols.sumIndex;
    return cut(
        k,
        from,
        to,
        region,
        at -> IndexForm.of(term.apply(at, region)),
        (first, last, inner) -> sum(first, last, term.apply(Linear.of(k), inner)));
  }

  private final class Cuts {
    private final String k;
    private final Region region;
    private final Function<Linear, IndexForm> term;
    private final Stretch stretch;
    private int cuts;

    Cuts(String k, Region region, Function<Linear, IndexForm> term, Stretch stretch) {
      this.k = k;
      this.region = region;
      this.term = term;
      this.stretch = stretch;
    }

    IndexForm sum(Linear from, Linear to) {
      Linear length = to.minus(from).plus(1);
      if (length.isConstant()) {
        return each(from, length.constant(), term);
      }
      if (region.implies(length.times(-1)) || !region.decide(length)) {
        return IndexForm.ZERO;
      }
      try {
        Linear index = Linear.of(k);
        return stretch.over(from, to, region.and(index.minus(from)).and(to.minus(index)));
      } catch (Obstacle.Sign sign) {
        if (sign.form.slope(k) == 0) {
          throw sign;
        }
        Linear rising = sign.form.slope(k) > 0 ? sign.form : sign.form.opposite();
        Linear first = rising.substitute(k, Linear.of(0)).floor(rising.slope(k)).times(-1);
        if (!region.decide(first.minus(from))
            || !region.decide(to.plus(1).minus(first))
            || cuts++ == MOST_CUTS) {
          throw new Obstacle("the range of a sum cannot be cut where its term changes");
        }
        return add(sum(from, first.plus(-1)), sum(first, to));
      } catch (Obstacle.Residue residue) {
        throw residue;
      } catch (Obstacle inTheTerm) {
        // It stands in the way only where the sum has a term.
        region.decide(length.plus(-1));
        throw inTheTerm;
      }
    }
  }

  /** The same value, with sums of like ends made one, and without what reduces to zero. */
  public IndexForm simplify(IndexForm form, Region region) {
    Map<List<?>, List<IndexForm.Sum>> alike = new LinkedHashMap<>();
    for (IndexForm.Sum sum : form.sums()) {
      List<?> ends = List.of(sum.from().slopes(), sum.to().slopes());
      alike.computeIfAbsent(ends, same -> new ArrayList<>()).add(sum);
    }
    IndexForm joined = IndexForm.of(form.closed());
    for (List<IndexForm.Sum> sums : alike.values()) {
      joined = add(joined, join(sums, region));
    }
    IndexForm total = IndexForm.of(joined.closed());
    for (IndexForm.Sum sum : joined.sums()) {
      Stretch reduced = (from, to, inner) -> sum(from, to, withoutZeros(sum.term(), inner));
      total = add(total, cut(sum, region, reduced));
    }
    return new IndexForm(withoutZeros(total.closed(), region), total.sums());
  }

  /** One sum over the range that they share, and the terms beyond it. */
  private IndexForm join(List<IndexForm.Sum> sums, Region region) {
    Comparator<Linear> order = Comparator.comparingLong(Linear::constant);
    Linear from = sums.stream().map(IndexForm.Sum::from).max(order).orElseThrow();
    Linear to = sums.stream().map(IndexForm.Sum::to).min(order).orElseThrow();
    boolean overlap = region.decide(to.minus(from).plus(1));
    IndexForm total = IndexForm.ZERO;
    Combination shared = Combination.ZERO;
    for (IndexForm.Sum sum : sums) {
      if (overlap) {
        total = add(total, sum(sum.from(), from.plus(-1), sum.term()));
        total = add(total, sum(to.plus(1), sum.to(), sum.term()));
        shared = terms.add(shared, sum.term());
      } else {
        int length = 0;
        while (region.decide(sum.to().minus(sum.from()).plus(-length))) {
          length = Symbols.small(length + 1L);
        }
        total = add(total, each(sum.from(), length, k -> at(sum.term(), k)));
      }
    }
    return add(total, sum(from, to, shared));
  }

  private Combination withoutZeros(Combination value, Region region) {
    return new Hypergeometric(terms, region)
        .shortened(value).byKind().stream()
            .filter(kind -> !Reduction.vanishes(terms, kind, region))
            .reduce(Combination.ZERO, terms::add);
  }
}
