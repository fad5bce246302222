package org.vwk.identify.internal.estimators;

import java.util.List;
import org.vwk.arithmetic.Backend;
import org.vwk.identify.Method;
import org.vwk.identify.Progress;
import org.vwk.identify.internal.samples.Recording;
import org.vwk.identify.internal.samples.RecordingReader;

/**
 * Stops the reading of a long file whose first rows already show that a fit with diagnostics would
 * pass a limit. More rows can only add powers, and so terms.
 */
public record EarlyLimits(
    Method method, ModelStructure structure, double holdout, Backend.Kind kind, Progress progress)
    implements RecordingReader.Preview {
  @Override
  public void inspect(Recording leading) {
    Recording fitted = leading.slice(0, Math.max((int) ((1 - holdout) * leading.size()), 1));
    List<Integer> powers = structure.highestPowersIn(fitted, kind == Backend.Kind.DOUBLE);
    // Standard errors are not counted, since with more terms they may be given up.
    FitSettings settings = FitSettings.of(method).withExtras(false, true);
    FitLimits.admit(
        settings, structure.degree(), structure.lagsIn(fitted), powers, fitted.size(), kind);
  }

  @Override
  public void report(String stage, long done, long total) {
    progress.report(stage, done, total);
  }
}
