package org.vwk.basis.internal;

import java.util.ArrayList;
import java.util.List;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.ImpreciseException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.AtomsShape;
import org.vwk.law.internal.LaplaceShape;
import org.vwk.law.internal.MixtureShape;
import org.vwk.law.internal.RecurrenceTerms;
import org.vwk.syntax.Scalar;

/**
 * The recurrence of a sample or a mixture in floating point, without moments.
 *
 * <p>Multiplication by x − mean is a block-diagonal matrix: a 1×1 block for each point, and the
 * Jacobi matrix of each other component. Lanczos's process tridiagonalises it, with full
 * reorthogonalisation, from the vector of the roots of the weights.
 */
final class Lanczos<T> {
  private static final long MAX_STORED_NUMBERS = 50_000_000;

  private final Floating<T> field;
  private final int order;
  private final List<T> diagonal = new ArrayList<>();

  /** Entry i joins rows i − 1 and i; it is zero where a block starts. */
  private final List<T> coupling = new ArrayList<>();

  private final List<T> start = new ArrayList<>();
  private final List<List<T>> vectors = new ArrayList<>();
  private final RecurrenceTerms<T> terms;

  Lanczos(Floating<T> field, AffineLaw law, int order) {
    this.field = field;
    this.order = order;
    addBlocks(law.centered(), Scalar.ONE);
    int steps = (int) Math.min(order / 2 + 1, Math.min(law.shape().supportSize(), start.size()));
    if ((long) steps * start.size() > MAX_STORED_NUMBERS) {
      throw new RefusedException(
          "in doubles, points times degree may be at most "
              + MAX_STORED_NUMBERS
              + "; use --backend mp");
    }
    this.terms = tridiagonalize(law.mean().in(field), steps);
  }

  RecurrenceTerms<T> terms() {
    return terms;
  }

  /** ψ_0, ψ_1, … at a point of a discrete law, where the recurrence itself would be unstable. */
  List<T> valuesAtAtom(int index) {
    return vectors.stream().map(v -> field.divide(v.get(index), start.get(index))).toList();
  }

  private void addBlocks(AffineLaw law, Scalar weight) {
    if (law.shape() instanceof AtomsShape atoms) {
      T scale = law.scale().in(field);
      T mean = law.mean().in(field);
      for (int i = 0; i < atoms.atoms().size(); i++) {
        T distance = atoms.atoms().get(i).subtract(atoms.mean()).in(field);
        T mass = weight.multiply(atoms.weights().get(i)).in(field);
        addRow(field.add(mean, field.multiply(scale, distance)), field.zero(), field.sqrt(mass));
      }
    } else if (law.shape() instanceof MixtureShape mixture) {
      addComponents(mixture, law, weight);
    } else if (law.shape() instanceof LaplaceShape laplace) {
      addComponents(laplace.halves(), law, weight);
    } else {
      RecurrenceTerms<T> block = Routes.toOrder(field, law, order);
      List<T> alpha = block.alpha(field);
      addRow(alpha.get(0), field.zero(), field.sqrt(weight.in(field)));
      for (int k = 1; k <= block.degree(); k++) {
        // The last α may be unknown, and then no moment up to the order depends on it.
        addRow(
            alpha.get(Math.min(k, alpha.size() - 1)),
            field.sqrt(block.beta().get(k)),
            field.zero());
      }
    }
  }

  private void addComponents(MixtureShape mixture, AffineLaw law, Scalar weight) {
    for (int i = 0; i < mixture.components().size(); i++) {
      AffineLaw component = mixture.components().get(i).image(law.scale(), law.shift());
      addBlocks(component, weight.multiply(mixture.weights().get(i)));
    }
  }

  private void addRow(T onDiagonal, T toPrevious, T initial) {
    diagonal.add(onDiagonal);
    coupling.add(toPrevious);
    start.add(initial);
  }

  private RecurrenceTerms<T> tridiagonalize(T mean, int steps) {
    List<T> offsets = new ArrayList<>();
    List<T> beta = new ArrayList<>(List.of(field.one()));
    vectors.add(start);
    for (int k = 0; k < steps && 2 * k < order; k++) {
      List<T> next = multiply(vectors.get(k));
      if (k > 0) {
        removeComponent(next, vectors.get(k - 1));
      }
      T offset = removeComponent(next, vectors.get(k));
      offsets.add(k == 0 ? field.zero() : offset);
      if (k + 1 < steps) {
        vectors.forEach(earlier -> removeComponent(next, earlier));
        T square = dot(next, next, 0, next.size());
        if (field.signum(square) == 0) {
          throw new ImpreciseException("the law's points are too close to be told apart");
        }
        T norm = field.sqrt(square);
        next.replaceAll(entry -> field.divide(entry, norm));
        beta.add(square);
        vectors.add(next);
      }
    }
    return new RecurrenceTerms<>(mean, offsets, beta);
  }

  private List<T> multiply(List<T> vector) {
    List<T> product = new ArrayList<>(vector.size());
    for (int i = 0; i < vector.size(); i++) {
      T sum = field.multiply(diagonal.get(i), vector.get(i));
      if (i > 0) {
        sum = field.add(sum, field.multiply(coupling.get(i), vector.get(i - 1)));
      }
      if (i + 1 < vector.size()) {
        sum = field.add(sum, field.multiply(coupling.get(i + 1), vector.get(i + 1)));
      }
      product.add(sum);
    }
    return product;
  }

  private T removeComponent(List<T> vector, List<T> unit) {
    Interruption.check();
    T component = dot(vector, unit, 0, vector.size());
    for (int i = 0; i < vector.size(); i++) {
      vector.set(i, field.subtract(vector.get(i), field.multiply(component, unit.get(i))));
    }
    return component;
  }

  /** Summed by halves, so that the error grows with the logarithm of a sample's size. */
  private T dot(List<T> left, List<T> right, int from, int to) {
    if (to - from == 1) {
      return field.multiply(left.get(from), right.get(from));
    }
    int middle = (from + to) >>> 1;
    return field.add(dot(left, right, from, middle), dot(left, right, middle, to));
  }
}
