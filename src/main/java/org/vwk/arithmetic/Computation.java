package org.vwk.arithmetic;

/**
 * An algorithm that runs on any arithmetic. A {@link Backend} may run it several times, so it must
 * have no side effects. A lambda cannot be generic: pass a reference to a generic method.
 */
public interface Computation {
  <T> void run(Arithmetic<T> arithmetic, Results<T> results);
}
