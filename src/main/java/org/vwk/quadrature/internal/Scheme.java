package org.vwk.quadrature.internal;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.internal.Enclosure;
import org.vwk.arithmetic.internal.Enclosures;
import org.vwk.arithmetic.internal.Floating;
import org.vwk.arithmetic.internal.Integers;
import org.vwk.arithmetic.internal.NumberLists;
import org.vwk.law.internal.AffineLaw;
import org.vwk.quadrature.internal.eigen.Node;
import org.vwk.syntax.Scalar;

/** One way to a rule whose weights sum to 1, for every backend. Safe across threads. */
interface Scheme {
  /** Nodes are placed with this many bits to spare, so that their distances from an end survive. */
  int PLACING_BITS = 128;

  AffineLaw law();

  int size();

  /** Whether it is known to be its own mirror image about the law's mean. */
  boolean isSymmetric();

  /** Its mean, if it is symmetric. */
  default Scalar centre() {
    return Schemes.centre(law());
  }

  /** In square roots, or else {@link org.vwk.arithmetic.NoExactAnswerException}. */
  Rule<Surd> exact();

  <T> Rule<T> floating(Floating<T> field);

  /** To about that many bits of the weight, and of the node's distance from the next. */
  Node<Enclosure> enclose(int index, int bits);

  /** Whether some node is that number; nothing where exact arithmetic cannot tell. */
  Optional<Boolean> isNode(Rational x, boolean atAnyCost);

  /** The exact monic polynomial that has these nodes, by ascending powers of x − mean. */
  List<Surd> polynomial();

  /** Numbers that are nodes by construction, ascending. */
  default List<Scalar> fixed() {
    return List.of();
  }

  /** The node, where a formula gives it at once. */
  default Optional<Scalar> knownNode(int index) {
    return isSymmetric() && 2 * index + 1 == size() ? Optional.of(centre()) : Optional.empty();
  }

  /** The weight, where a formula gives it at once. */
  default Optional<Rational> knownWeight(int index) {
    return Optional.empty();
  }

  /** How many nodes are left, once the mirror images of the first are set aside. */
  default int distinct() {
    return isSymmetric() ? (size() + 1) / 2 : size();
  }

  /** The work for the {@link #distinct} nodes: some first ones ascending, the rest descending. */
  default Iterator<Supplier<Node<Enclosure>>> tasks(int bits) {
    return IntStream.range(0, distinct())
        .<Supplier<Node<Enclosure>>>mapToObj(index -> () -> enclose(index, bits))
        .iterator();
  }

  /**
   * The bits to take beyond those of the digits. With these, about one rule in a hundred has a node
   * that needs a second try.
   */
  default int margin() {
    return Integers.bitLength(size()) + 12;
  }

  /** How many tasks are worth handing to another thread together. */
  default int batch(int bits) {
    return Math.max(100_000 / bits / size(), 1);
  }

  /** All of it, on every core. */
  default Rule<Enclosure> enclosed(int bits) {
    return whole(
        Enclosures.rigorous(bits + PLACING_BITS),
        Workers.map(tasks(bits), batch(bits), Supplier::get));
  }

  /** Puts the {@link #distinct} nodes in their places, and adds their mirror images. */
  default <T> Rule<T> whole(Arithmetic<T> field, Iterator<Node<T>> found) {
    List<T> nodes = NumberLists.zeros(field, size());
    List<T> weights = NumberLists.zeros(field, size());
    T mean = isSymmetric() ? centre().in(field) : field.zero();
    found.forEachRemaining(
        node -> {
          int mirror = size() - 1 - node.index();
          nodes.set(node.index(), node.x());
          weights.set(node.index(), node.weight());
          if (isSymmetric()) {
            T image = field.subtract(field.add(mean, mean), node.x());
            nodes.set(mirror, mirror == node.index() ? mean : image);
            weights.set(mirror, node.weight());
          }
        });
    return new Rule<>(nodes, weights);
  }
}
