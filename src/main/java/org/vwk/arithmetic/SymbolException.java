package org.vwk.arithmetic;

/** An arithmetic of numbers met a symbol. The exact backend then starts again with symbols. */
final class SymbolException extends RefusedException {
  private static final long serialVersionUID = 1L;

  SymbolException(String name) {
    super(
        "'"
            + name
            + "' is a symbol, and this computation needs a number in its place; only the exact"
            + " backend takes symbols");
  }
}
