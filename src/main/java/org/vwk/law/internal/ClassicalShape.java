package org.vwk.law.internal;

import java.util.function.IntFunction;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.law.Family;

/** A shape whose polynomials are a family of the Askey scheme. */
public interface ClassicalShape extends Shape {
  Family family();

  /**
   * The leading coefficient of degree k + 1 over that of degree k, in the shape's variable and the
   * normalisation of Koekoek, Lesky and Swarttouw.
   */
  <T> IntFunction<T> leadingRatio(Arithmetic<T> field);
}
