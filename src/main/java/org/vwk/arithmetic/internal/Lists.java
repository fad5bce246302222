package org.vwk.arithmetic.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Unmodifiable lists, made without a stream. */
public final class Lists {
  private Lists() {}

  /** The entries at 0 to size − 1, computed in that order. */
  public static <E> List<E> tabulate(int size, IntFunction<? extends E> entry) {
    List<E> entries = new ArrayList<>(Math.max(size, 0));
    for (int i = 0; i < size; i++) {
      entries.add(entry.apply(i));
    }
    return List.copyOf(entries);
  }

  public static <A, B> List<B> map(Collection<A> items, Function<? super A, ? extends B> change) {
    List<B> entries = new ArrayList<>(items.size());
    for (A item : items) {
      entries.add(change.apply(item));
    }
    return List.copyOf(entries);
  }

  public static <E> List<E> concat(Collection<? extends E> first, Collection<? extends E> second) {
    List<E> entries = new ArrayList<>(first);
    entries.addAll(second);
    return List.copyOf(entries);
  }

  /** Each entry is computed whenever it is read, so that a long list takes no memory. */
  public static <E> List<E> view(int size, IntFunction<? extends E> entry) {
    class View extends AbstractList<E> implements RandomAccess {
      @Override
      public E get(int index) {
        return entry.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    }

    return new View();
  }
}
