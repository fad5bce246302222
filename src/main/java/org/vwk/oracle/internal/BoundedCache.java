package org.vwk.oracle.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Forgets what was used least recently once the weights pass a bound. Safe across threads. */
public final class BoundedCache<V> {
  private final Map<Object, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long bound;
  private final ToIntFunction<V> weigher;
  private long weight;

  /** Keeps that many entries. */
  public BoundedCache(int count) {
    this(count, value -> 1);
  }

  public BoundedCache(long bound, ToIntFunction<V> weigher) {
    this.bound = bound;
    this.weigher = weigher;
  }

  /** Computes outside the lock, so a slow entry holds up no other, but may be computed twice. */
  public V get(Object key, Supplier<V> compute) {
    V found = find(key);
    if (found == null) {
      found = compute.get();
      keep(key, found);
    }
    return found;
  }

  private synchronized @Nullable V find(Object key) {
    return entries.get(key);
  }

  private synchronized void keep(Object key, V value) {
    if (entries.putIfAbsent(key, value) == null) {
      weight += weigher.applyAsInt(value);
    }
    for (Iterator<V> oldest = entries.values().iterator(); weight > bound; oldest.remove()) {
      weight -= weigher.applyAsInt(oldest.next());
    }
  }
}
