package org.vwk.oracle.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  @Test
  void entryThatWasUsedLeastRecentlyGoesFirst() {
    BoundedCache<String> cache = new BoundedCache<>(6, String::length);
    cache.get(1, () -> "one");
    cache.get(2, () -> "two");
    cache.get(1, () -> "new");
    cache.get(3, () -> "six");
    assertThat(cache.get(1, () -> "new")).isEqualTo("one");
    assertThat(cache.get(2, () -> "new")).isEqualTo("new");
  }

  @Test
  void entryHeavierThanTheBoundIsAnsweredButNotKept() {
    BoundedCache<String> cache = new BoundedCache<>(2, String::length);
    assertThat(cache.get(1, () -> "one")).isEqualTo("one");
    assertThat(cache.get(1, () -> "new")).isEqualTo("new");
  }
}
