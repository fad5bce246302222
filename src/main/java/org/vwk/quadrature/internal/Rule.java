package org.vwk.quadrature.internal;

import java.util.List;
import java.util.function.Function;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.quadrature.internal.eigen.Node;

/** Ascending nodes, and their weights. */
public record Rule<T>(List<T> nodes, List<T> weights) {
  static <T> Rule<T> of(List<Node<T>> nodes) {
    return new Rule<>(Lists.map(nodes, Node::x), Lists.map(nodes, Node::weight));
  }

  Node<T> node(int index) {
    return new Node<>(index, nodes.get(index), weights.get(index));
  }

  public <U> Rule<U> map(Function<T, U> change) {
    return new Rule<>(Lists.map(nodes, change), Lists.map(weights, change));
  }
}
