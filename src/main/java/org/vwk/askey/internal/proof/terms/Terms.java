package org.vwk.askey.internal.proof.terms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Symbolic;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;

/** The ring of combinations. Its callers see to it that what they ask for exists. */
public final class Terms {
  public final Symbols symbols;
  final Map<Map.Entry<Atom.Series, List<Atom.Series>>, Optional<Contiguity.Relation>> relations =
      new HashMap<>();
  private final SymbolicArithmetic field;

  public Terms(Symbols symbols) {
    this.symbols = symbols;
    this.field = symbols.field;
  }

  public Combination of(Product product, Symbolic coefficient) {
    return field.isZero(coefficient)
        ? Combination.ZERO
        : new Combination(Map.of(product, coefficient));
  }

  public Combination of(Product product) {
    return of(product, field.one());
  }

  public Combination of(Symbolic value) {
    return of(Product.ONE, value);
  }

  public Combination of(Atom atom) {
    return of(Product.of(atom));
  }

  public Combination of(long integer) {
    return of(field.of(integer));
  }

  public Combination add(Combination left, Combination right) {
    Map<Product, Symbolic> sum = new LinkedHashMap<>(left.terms());
    field.work().charge(sum.size());
    right.terms().forEach((product, coefficient) -> accumulate(sum, product, coefficient));
    return new Combination(sum);
  }

  public Combination subtract(Combination left, Combination right) {
    return add(left, multiply(of(-1), right));
  }

  public Combination multiply(Combination left, Combination right) {
    Map<Product, Symbolic> sum = new LinkedHashMap<>();
    for (Map.Entry<Product, Symbolic> mine : left.terms().entrySet()) {
      right
          .terms()
          .forEach(
              (theirs, b) ->
                  accumulate(
                      sum, times(mine.getKey(), theirs), field.multiply(mine.getValue(), b)));
    }
    return new Combination(sum);
  }

  public Combination multiply(Symbolic factor, Combination value) {
    Map<Product, Symbolic> scaled = new LinkedHashMap<>();
    value.terms().forEach((product, a) -> accumulate(scaled, product, field.multiply(factor, a)));
    return new Combination(scaled);
  }

  /** For a divisor of one term that is nowhere zero. */
  public Combination divide(Combination dividend, Combination divisor) {
    return multiply(dividend, power(divisor, -1));
  }

  /** The sum of the images of its terms. */
  public Combination map(Combination value, BiFunction<Product, Symbolic, Combination> image) {
    Map<Product, Symbolic> sum = new LinkedHashMap<>();
    for (Map.Entry<Product, Symbolic> term : value.terms().entrySet()) {
      image.apply(term.getKey(), term.getValue()).terms().forEach((p, a) -> accumulate(sum, p, a));
    }
    return new Combination(sum);
  }

  /** The factor, times the images of the product's atoms to their exponents. */
  Combination timesImages(Combination factor, Product product, Function<Atom, Combination> image) {
    Combination total = factor;
    for (Map.Entry<Atom, Integer> atom : product.atoms().entrySet()) {
      total = multiply(total, power(image.apply(atom.getKey()), atom.getValue()));
    }
    return total;
  }

  private void accumulate(Map<Product, Symbolic> sum, Product product, Symbolic coefficient) {
    if (field.isZero(sum.merge(product, coefficient, field::add))) {
      sum.remove(product);
    }
  }

  private Product times(Product left, Product right) {
    field.work().charge(5L + left.atoms().size() + right.atoms().size());
    Map<String, Symbolic> bases = new LinkedHashMap<>(left.bases());
    right
        .bases()
        .forEach(
            (index, base) ->
                bases.merge(index, base, (a, b) -> symbols.algebra.factored(field.multiply(a, b))));
    bases.values().removeIf(field.one()::equals);
    Map<Atom, Integer> atoms = new LinkedHashMap<>(left.atoms());
    right.atoms().forEach((atom, exponent) -> atoms.merge(atom, exponent, Math::addExact));
    atoms.values().removeIf(exponent -> exponent == 0);
    return new Product(bases, atoms);
  }

  /** For a negative exponent, the base is one term that is nowhere zero. */
  public Combination power(Combination base, long exponent) {
    if (exponent < 0) {
      Map.Entry<Product, Symbolic> term = base.terms().entrySet().iterator().next();
      Map<String, Symbolic> bases = new LinkedHashMap<>(term.getKey().bases());
      bases.replaceAll((index, value) -> symbols.algebra.factored(field.pow(value, -1)));
      Map<Atom, Integer> atoms = new LinkedHashMap<>(term.getKey().atoms());
      atoms.replaceAll((atom, times) -> -times);
      return power(of(new Product(bases, atoms), field.pow(term.getValue(), -1)), -exponent);
    }
    if (Symbols.small(exponent) <= 1) {
      return exponent == 0 ? of(1) : base;
    }
    Combination half = power(base, exponent / 2);
    return multiply(multiply(half, half), power(base, exponent % 2));
  }

  /** For a base that is free of indices, and not zero. */
  public Combination power(Symbolic base, Linear exponent) {
    QPowers q = symbols.q;
    long degree = q == null ? 0 : q.degree(base).constant();
    if (q != null && degree != 0) {
      Symbolic rest = field.divide(base, q.to(Linear.of(degree)));
      return multiply(of(q.to(exponent.times(degree))), powerOfIndices(rest, exponent));
    }
    return powerOfIndices(base, exponent);
  }

  private Combination powerOfIndices(Symbolic base, Linear exponent) {
    Symbolic factored = symbols.algebra.factored(base);
    Map<String, Symbolic> bases = new LinkedHashMap<>();
    exponent
        .slopes()
        .forEach(
            (index, slope) ->
                bases.put(
                    index, symbols.algebra.factored(field.pow(factored, Symbols.small(slope)))));
    bases.values().removeIf(field.one()::equals);
    return of(
        new Product(bases, Map.of()), field.pow(factored, Symbols.small(exponent.constant())));
  }

  Combination gamma(Symbolic at) {
    Optional<Long> whole = symbols.integer(at);
    if (whole.isPresent() && whole.get() < 1) {
      throw new Obstacle("gamma has a pole at " + whole.get());
    }
    return whole
        .map(number -> of(symbols.rising(field.one(), number - 1)))
        .orElseGet(() -> of(new Atom.Gamma(symbols.shifted(at))));
  }

  /** See {@link Atom.Series}. One of a known degree is summed. */
  public Combination series(
      Linear degree, int stride, List<Symbolic> upper, List<Symbolic> lower, Symbolic z) {
    boolean basic = stride == Atom.Series.BASIC;
    Function<Symbolic, Shifted> shifted = basic ? symbols::scaled : symbols::shifted;
    if (!degree.isConstant()) {
      return of(
          new Atom.Series(
              degree,
              stride,
              upper.stream().map(shifted).toList(),
              lower.stream().map(shifted).toList(),
              symbols.algebra.factored(z)));
    }
    int n = Symbols.small(degree.constant());
    if (basic) {
      return of(Objects.requireNonNull(symbols.q).sum(n, upper, lower, z));
    }
    Symbolic term = field.one();
    Symbolic sum = field.one();
    for (long j = 0; j < n; j++) {
      Symbolic ratio = field.multiply(symbols.rising(field.of(stride * j - n), stride), z);
      term =
          field.divide(field.multiply(field.multiply(term, ratio), at(upper, j)), field.of(j + 1));
      sum = field.add(field.multiply(sum, at(lower, j)), term);
    }
    return of(sum);
  }

  private Symbolic at(List<Symbolic> parameters, long j) {
    return parameters.stream().map(a -> symbols.plus(a, j)).reduce(field.one(), field::multiply);
  }

  /** Those that it is written with. */
  public List<String> indicesIn(Combination value) {
    return parts(value).stream()
        .flatMap(part -> symbols.indicesIn(part).stream())
        .distinct()
        .toList();
  }

  public boolean mentions(Combination value, String parameter) {
    return parts(value).stream().anyMatch(part -> symbols.mentions(part, parameter));
  }

  private List<Symbolic> parts(Combination value) {
    List<Symbolic> parts = new ArrayList<>(value.terms().values());
    for (Product product : value.terms().keySet()) {
      product.bases().keySet().forEach(index -> parts.add(field.symbol(index)));
      parts.addAll(product.bases().values());
      product.atoms().keySet().forEach(atom -> parts.addAll(arguments(atom)));
    }
    return parts;
  }

  private List<Symbolic> arguments(Atom atom) {
    if (atom instanceof Atom.Series series) {
      return Lists.concat(
          symbols.of(series.parameters()), List.of(symbols.of(series.degree()), series.z()));
    }
    if (atom instanceof Atom.Monic monic) {
      return List.of(symbols.of(monic.degree()), monic.x());
    }
    if (atom instanceof Atom.Power power) {
      return List.of(power.base(), power.exponent());
    }
    return List.of(
        atom instanceof Atom.Gamma gamma
            ? symbols.of(gamma.at())
            : symbols.of(((Atom.Norm) atom).degree()));
  }

  public Combination shift(Combination value, String index, long by) {
    return by == 0 ? value : substitute(value, index, Linear.of(index).plus(by));
  }

  public Combination substitute(Combination value, String index, Linear image) {
    return map(
        value,
        (product, coefficient) -> {
          Map<String, Symbolic> bases = new LinkedHashMap<>(product.bases());
          Symbolic base = bases.remove(index);
          Combination plain =
              of(new Product(bases, Map.of()), symbols.substitute(coefficient, index, image));
          plain = base == null ? plain : multiply(plain, power(base, image));
          return timesImages(plain, product, atom -> substitute(atom, index, image));
        });
  }

  private Combination substitute(Atom atom, String index, Linear image) {
    UnaryOperator<Symbolic> map = value -> symbols.substitute(value, index, image);
    if (atom instanceof Atom.Power) {
      return of(atom);
    }
    if (atom instanceof Atom.Gamma gamma) {
      return gamma(map.apply(symbols.of(gamma.at())));
    }
    if (atom instanceof Atom.Series series) {
      return series(
          series.degree().substitute(index, image),
          series.stride(),
          Lists.map(symbols.of(series.upper()), map),
          Lists.map(symbols.of(series.lower()), map),
          map.apply(series.z()));
    }
    return of(
        atom instanceof Atom.Monic monic
            ? new Atom.Monic(monic.degree().substitute(index, image), map.apply(monic.x()))
            : new Atom.Norm(((Atom.Norm) atom).degree().substitute(index, image)));
  }
}
