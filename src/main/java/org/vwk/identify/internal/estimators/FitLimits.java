package org.vwk.identify.internal.estimators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.Method;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.samples.Passes;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.internal.TermCount;

/** Refuses, before any work on the rows, a fit that is past a limit or too large for the heap. */
public final class FitLimits {
  static final int MAX_DEGREE = 100;
  public static final int MAX_VARIABLES = 2000;

  private static final int MAX_TERMS = 2000;
  private static final int MAX_EXACT_COUPLED_TERMS = 120;
  private static final int MAX_MP_COUPLED_TERMS = 300;
  private static final double MEGABYTE = 1 << 20;

  /** The share of the heap that Java itself leaves. */
  private static final double USABLE = 0.95;

  /** Measured: the multi-index of a term with its place in the layout, and its reported numbers. */
  private static final int TERM_BYTES = 450;

  private static final int REPORTED_BYTES = 1200;

  private FitLimits() {}

  public static void requireDegree(int degree) {
    if (degree > MAX_DEGREE) {
      throw new RefusedException(
          "degree " + degree + " passes the limit of " + MAX_DEGREE + " for data");
    }
  }

  /** What no data could mend: too many terms even if the input took two values. */
  public static void requirePossible(Method method, int degree, int memory) {
    requireDegree(degree);
    MultiIndices.of(Math.min(degree, 0), memory);
    if (TermCount.of(degree, Collections.nCopies(memory, 1))
        > mostTerms(method, Backend.Kind.DOUBLE)) {
      requireTerms(
          TermCount.of(degree, Collections.nCopies(memory, degree)), method, Backend.Kind.DOUBLE);
    }
  }

  /** The number of terms, for the lags and the highest power of each input. */
  static long count(int degree, List<List<Integer>> lags, List<Integer> highestPowers) {
    List<Integer> byVariable = new ArrayList<>();
    for (int i = 0; i < lags.size(); i++) {
      byVariable.addAll(Collections.nCopies(lags.get(i).size(), highestPowers.get(i)));
    }
    if (byVariable.size() > MAX_VARIABLES) {
      throw new RefusedException(
          byVariable.size() + " lags of all the inputs pass the limit of " + MAX_VARIABLES);
    }
    return TermCount.of(degree, byVariable);
  }

  /** The settings with which a fit of those terms and rows may run; or a refusal. */
  static FitSettings admit(
      FitSettings asked,
      int degree,
      List<List<Integer>> lags,
      List<Integer> highestPowers,
      int rows,
      Backend.Kind kind) {
    long terms = count(degree, lags, highestPowers);
    requireTerms(terms, asked.method(), kind);
    long heap = Runtime.getRuntime().maxMemory();
    return withinHeap(
        asked,
        (double) terms,
        VolterraTerms.memoryOf(lags),
        rows,
        kind == Backend.Kind.DOUBLE,
        heap);
  }

  private static void requireTerms(long terms, Method method, Backend.Kind kind) {
    int limit = mostTerms(method, kind);
    if (terms > limit) {
      String count = terms > TermCount.EXACT_UP_TO ? "over a billion" : String.valueOf(terms);
      String wayOut =
          terms > TermCount.LIMIT
              ? ""
              : kind == Backend.Kind.DOUBLE
                  ? ", or use a diagonal method"
                  : ", or use --backend double";
      throw new RefusedException(
          count
              + " terms pass the limit of "
              + limit
              + " for "
              + method
              + (kind == Backend.Kind.DOUBLE
                  ? ""
                  : " on the " + (kind == Backend.Kind.MP ? "mp" : "exact") + " backend")
              + "; lower the memory or the degree"
              + wayOut);
    }
  }

  private static int mostTerms(Method method, Backend.Kind kind) {
    if (kind == Backend.Kind.DOUBLE) {
      return method.isDiagonal() ? TermCount.LIMIT : MAX_TERMS;
    }
    return method.isDiagonal()
        ? MAX_TERMS
        : kind == Backend.Kind.MP ? MAX_MP_COUPLED_TERMS : MAX_EXACT_COUPLED_TERMS;
  }

  /** The settings with no more threads than the heap has room for; they change no result. */
  static FitSettings withinHeap(
      FitSettings settings, double terms, int memory, int rows, boolean inDoubles, long heap) {
    double entry = inDoubles ? Double.BYTES : 90;
    double boxed = inDoubles ? 28 : 200;
    double block = Passes.blockLength(rows);
    double shared = terms * (TERM_BYTES + (settings.diagnostics() ? REPORTED_BYTES : 0));
    double perThread = terms * 4 * boxed;
    if (!settings.method().isDiagonal()) {
      double triangle = terms * terms / 2;
      shared += triangle * (boxed + (rows > Passes.GROUP ? 3 * entry : 0));
      perThread += (triangle + terms * block) * entry;
    } else if (settings.errors()
        && DiagonalErrors.isAffordable((long) terms, memory)
        && rows > terms) {
      perThread += terms * (block + memory) * entry * (settings.isWiener() ? 2 : 1);
    }
    if (settings.method() == Method.HUBER) {
      shared += 3 * entry * rows;
    }
    double room = USABLE * heap - shared;
    if (room < perThread) {
      long needed = (long) Math.ceil((shared + perThread) / USABLE / MEGABYTE);
      throw new RefusedException(
          "this fit needs about "
              + needed
              + " MB of heap, and Java has "
              + (long) (heap / MEGABYTE)
              + "; lower the degree or the memory"
              + (settings.method() == Method.HUBER ? ", use least squares" : "")
              + ", or give more, as with VWK_OPTS=-Xmx"
              + 2 * needed
              + "m");
    }
    // Beside those at work, one more result may be waiting to be merged.
    int threads = (int) Math.max(Math.min(settings.passes().threads(), room / perThread - 1), 1);
    return settings.withPasses(new Passes(threads, settings.passes().progress()));
  }
}
