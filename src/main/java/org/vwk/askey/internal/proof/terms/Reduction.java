package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/**
 * Writes some combinations in one basis, by the contiguous relations. Wherever its divisors are not
 * zero, a combination equals what it is written as. Nothing says that the basis is independent.
 */
public final class Reduction {
  private final Terms terms;
  private final Symbols symbols;
  private final SymbolicArithmetic field;
  private final Set<Symbolic> divisors = new LinkedHashSet<>();

  /**
   * Each atom, in the atoms of the basis. One with a negative exponent has an image of one term.
   */
  private final Map<Atom, Combination> images = new HashMap<>();

  public Reduction(Terms terms, List<Combination> combinations) {
    this.terms = terms;
    this.symbols = terms.symbols;
    this.field = symbols.field;
    Map<List<?>, List<Atom>> kinds = new LinkedHashMap<>();
    combinations.stream()
        .flatMap(Combination::atoms)
        .distinct()
        .forEach(atom -> kinds.computeIfAbsent(atom.kind(), kind -> new ArrayList<>()).add(atom));
    for (List<Atom> atoms : kinds.values()) {
      if (atoms.get(0) instanceof Atom.Gamma) {
        relateGammas(atoms.stream().map(Atom.Gamma.class::cast).toList());
      } else if (atoms.get(0) instanceof Atom.Series) {
        relateSeries(atoms.stream().map(Atom.Series.class::cast).toList());
      } else if (atoms.get(0) instanceof Atom.Power power) {
        images.put(power, terms.of(power));
      } else {
        atoms.forEach(atom -> images.put(atom, underLaw(atom, atoms)));
      }
    }
  }

  /** Whether it is shown to be zero, or to tend to zero, at every point of the region. */
  static boolean vanishes(Terms terms, Combination value, Region region) {
    Reduction reduction = new Reduction(terms, List.of(value));
    Combination rest = reduction.inBasis(value);
    return (rest.isZero()
            || (terms.mentions(value, terms.symbols.large)
                && new Limits(terms.symbols, region).tendsToZero(terms, rest)))
        && reduction.divisors.stream().allMatch(new Poles(terms.symbols, region)::isNonzero);
  }

  /** The same value in fewer terms, for one that has no polynomial in it. */
  public static Combination collected(Terms terms, Combination value) {
    Combination sum = Combination.ZERO;
    for (Combination kind : value.byKind()) {
      boolean plain =
          kind.atoms().allMatch(atom -> atom instanceof Atom.Gamma || atom instanceof Atom.Power);
      sum = terms.add(sum, plain ? new Reduction(terms, List.of(kind)).inBasis(kind) : kind);
    }
    return sum;
  }

  /** For one of the combinations that it was made for. */
  public Combination inBasis(Combination value) {
    return terms.map(
        value,
        (product, coefficient) -> {
          Combination powers = terms.of(new Product(product.bases(), Map.of()));
          return terms.multiply(coefficient, terms.timesImages(powers, product, this::image));
        });
  }

  private Combination image(Atom atom) {
    return Objects.requireNonNull(images.get(atom));
  }

  /** Γ(a + 1) = a Γ(a), upwards from the least: since that exists, no factor is zero. */
  private void relateGammas(List<Atom.Gamma> gammas) {
    Atom.Gamma least = gammas.stream().min(Comparator.comparing(Atom.Gamma::at)).orElseThrow();
    for (Atom.Gamma gamma : gammas) {
      long more = gamma.at().shift() - least.at().shift();
      images.put(gamma, terms.of(Product.of(least), symbols.rising(symbols.of(least.at()), more)));
    }
  }

  /** From the middle outwards, each by its nearest neighbours, whose relations are the simplest. */
  private void relateSeries(List<Atom.Series> members) {
    List<Atom.Series> outwards = new ArrayList<>(members);
    outwards.sort(Comparator.comparingLong(one -> members.stream().mapToLong(one::distance).sum()));
    List<Atom.Series> done = new ArrayList<>();
    List<Atom.Series> basis = new ArrayList<>();
    for (Atom.Series member : outwards) {
      done.sort(Comparator.comparingLong(member::distance));
      List<Atom.Series> near = done.subList(0, basis.size());
      Optional<Combination> image =
          relation(member, near)
              .or(() -> basis.containsAll(near) ? Optional.empty() : relation(member, basis));
      if (image.isEmpty()) {
        basis.add(member);
      }
      images.put(member, image.orElse(terms.of(member)));
      done.add(member);
    }
  }

  /** A proof meets the same neighbours again and again, so each relation is derived once. */
  private Optional<Combination> relation(Atom.Series member, List<Atom.Series> others) {
    Optional<Contiguity.Relation> found =
        terms.relations.computeIfAbsent(
            Map.entry(member, List.copyOf(others)),
            same -> Contiguity.relation(symbols, member, others));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    divisors.addAll(found.get().divisors());
    Combination sum = Combination.ZERO;
    for (int i = 0; i < others.size(); i++) {
      sum = terms.add(sum, terms.multiply(found.get().weights().get(i), image(others.get(i))));
    }
    return Optional.of(sum);
  }

  /**
   * Under any law P(n + 1) = (x − α(n)) P(n) − h(n)/h(n − 1) · P(n − 1), where h is the norm. The
   * numbers α and h are not known for every n, so each is a symbol of its own.
   */
  private Combination underLaw(Atom atom, List<Atom> alike) {
    if (!(atom instanceof Atom.Monic monic)) {
      return terms.of(norm(((Atom.Norm) atom).degree()));
    }
    boolean known = monic.degree().isConstant();
    long least =
        known
            ? -1
            : alike.stream()
                .mapToLong(a -> ((Atom.Monic) a).degree().constant())
                .min()
                .orElseThrow();
    Linear n = new Linear(monic.degree().slopes(), least);
    Combination before = known ? Combination.ZERO : terms.of(new Atom.Monic(n, monic.x()));
    Combination last = known ? terms.of(1) : terms.of(new Atom.Monic(n.plus(1), monic.x()));
    for (; n.constant() < monic.degree().constant(); n = n.plus(1)) {
      Symbolic slope = field.subtract(monic.x(), field.symbol("alpha(" + n.plus(1) + ")"));
      Symbolic beta = field.negate(field.divide(norm(n.plus(1)), norm(n)));
      Combination next = terms.add(terms.multiply(slope, last), terms.multiply(beta, before));
      before = last;
      last = next;
    }
    return before;
  }

  private Symbolic norm(Linear degree) {
    return degree.equals(Linear.of(0)) ? field.one() : field.symbol("h(" + degree + ")");
  }

  /** Such a symbol is no indeterminate, and so may stand in no certificate. */
  static boolean isLawSymbol(String name) {
    return name.startsWith("alpha(") || name.startsWith("h(");
  }
}
