package org.vwk.askey;

import java.util.HashMap;
import java.util.Map;
import org.vwk.arithmetic.internal.symbolic.Symbolic;

/**
 * The values of bound names.
 *
 * @param inLaw those that the law sees too: not the index of a sum, nor the x of an expectation
 * @param depth the number of variables in use by expectations, derivatives and limits
 */
record Scope(Map<String, Symbolic> values, Map<String, Symbolic> inLaw, int depth) {
  static final Scope EMPTY = new Scope(Map.of(), Map.of(), 0);

  Scope with(String name, Symbolic value) {
    return new Scope(put(values, name, value), put(inLaw, name, value), depth);
  }

  Scope withLocal(String name, Symbolic value) {
    return new Scope(put(values, name, value), inLaw, depth);
  }

  Scope deeper() {
    return new Scope(values, inLaw, depth + 1);
  }

  private static Map<String, Symbolic> put(Map<String, Symbolic> map, String name, Symbolic value) {
    Map<String, Symbolic> more = new HashMap<>(map);
    more.put(name, value);
    return more;
  }
}
