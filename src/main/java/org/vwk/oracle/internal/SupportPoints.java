package org.vwk.oracle.internal;

import java.util.Comparator;
import java.util.List;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.Support;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;

/** Points at which a law's polynomials are worth evaluating. Each is exactly a double. */
public final class SupportPoints {
  private static final int FRACTION_BITS = 4;

  private SupportPoints() {}

  /** About so many standard deviations from the mean, and on the law's support. */
  public static Scalar near(Law given, double deviations) {
    AffineLaw law = AffineLaw.of(given);
    double sd = sd(law);
    double wanted = mean(law) + deviations * sd;
    double grid = Math.scalb(1.0, Math.max(Math.getExponent(sd), -1000) - FRACTION_BITS);
    double x = onSupport(law, Math.rint(wanted / grid) * grid);
    return Scalar.ofDouble(Double.isFinite(x) ? x : 0);
  }

  /** Whether the query has no point, or one that its law takes. */
  public static boolean isOnSupport(Query query) {
    return !Recipe.hasPoint(query) || onSupport(AffineLaw.of(query.law()), query.x()) == query.x();
  }

  /** How many standard deviations the point lies from the mean. */
  public static double deviations(Law law, double x) {
    return (x - mean(law)) / sd(law);
  }

  private static double mean(Law law) {
    return law.hasMoment(1) ? LawFields.nearestDouble(law.mean()) : 0;
  }

  private static double sd(Law law) {
    return law.hasMoment(2) ? Math.sqrt(LawFields.nearestDouble(law.variance())) : 1;
  }

  /** The nearest point of the law's support, as far as that is known. */
  public static double onSupport(AffineLaw law, double x) {
    Support support = law.shape().support();
    double scale = LawFields.nearestDouble(law.scale());
    double shift = LawFields.nearestDouble(law.shift());
    double standard = (x - shift) / scale;
    double moved = support.kind() == Support.Kind.LATTICE ? Math.rint(standard) : standard;
    moved = Math.max(moved, support.lower().map(LawFields::nearestDouble).orElse(moved));
    moved = Math.min(moved, support.upper().map(LawFields::nearestDouble).orElse(moved));
    if (support.kind() == Support.Kind.POINTS) {
      moved =
          law.shape().points().orElse(List.of()).stream()
              .map(LawFields::nearestDouble)
              .min(Comparator.comparingDouble(point -> Math.abs(point - standard)))
              .orElse(Math.rint(moved));
    }
    return moved == standard ? x : moved * scale + shift;
  }
}
