package org.vwk.quadrature.internal;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.Rounded;
import org.vwk.quadrature.internal.eigen.Node;

/**
 * Hands out a rule's rounded nodes in ascending order as they arrive. Those that arrive early, as
 * mirror images do, come from the top down, and wait packed.
 */
final class RuleRows {
  private final Iterator<List<Node<Rounded>>> arrivals;
  private final int size;
  private final int digits;
  private final boolean floating;
  private final IntConsumer progress;
  private final PackedNumbers waiting;
  private Iterator<Node<Rounded>> batch = Collections.emptyIterator();
  private @Nullable Node<Rounded> current;
  private int arrived;

  /** The progress is told how many nodes have arrived. */
  RuleRows(
      Iterator<List<Node<Rounded>>> arrivals,
      int size,
      int digits,
      boolean floating,
      IntConsumer progress) {
    this.arrivals = arrivals;
    this.size = size;
    this.digits = digits;
    this.floating = floating;
    this.progress = progress;
    this.waiting = new PackedNumbers(digits, floating);
  }

  static Map<String, List<Rounded>> named(List<Rounded> nodes, List<Rounded> weights) {
    Map<String, List<Rounded>> rows = new LinkedHashMap<>();
    rows.put("nodes", nodes);
    rows.put("weights", weights);
    return rows;
  }

  /** Computes and keeps them all. */
  Map<String, List<Rounded>> kept() {
    PackedNumbers nodes = new PackedNumbers(digits, floating);
    PackedNumbers weights = new PackedNumbers(digits, floating);
    for (int index = 0; index < size; index++) {
      Node<Rounded> node = at(index);
      nodes.append(node.x());
      weights.append(node.weight());
    }
    return named(nodes, weights);
  }

  /** Lists that compute as they are read, which must be by ascending index. */
  Map<String, List<Rounded>> streamed() {
    return named(Lists.view(size, i -> at(i).x()), Lists.view(size, i -> at(i).weight()));
  }

  private Node<Rounded> at(int index) {
    while (current == null || current.index() != index) {
      int place = 2 * (size - 1 - index);
      if (place < waiting.size()) {
        current = new Node<>(index, waiting.get(place), waiting.get(place + 1));
        continue;
      }
      if (!batch.hasNext()) {
        batch = arrivals.next().iterator();
      }
      Node<Rounded> node = batch.next();
      progress.accept(++arrived);
      if (node.index() == index) {
        current = node;
      } else if (2 * (size - 1 - node.index()) == waiting.size()) {
        waiting.append(node.x());
        waiting.append(node.weight());
      } else {
        throw new IllegalStateException("node " + node.index() + " is out of turn");
      }
    }
    return current;
  }
}
