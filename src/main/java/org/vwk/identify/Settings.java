package org.vwk.identify;

import org.jspecify.annotations.Nullable;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;

/** What an {@link Estimator} was told. Without a law, the basis is the sample's own. */
record Settings(
    Method method,
    Terms terms,
    @Nullable Law law,
    Scalar ridge,
    @Nullable Design design,
    boolean errors,
    boolean diagnostics,
    Passes passes) {

  static Settings of(Method method, Terms terms) {
    return new Settings(method, terms, null, Scalar.ZERO, null, false, false, Passes.onAllCores());
  }

  Settings withModel(@Nullable Law newLaw, Scalar newRidge, @Nullable Design newDesign) {
    return new Settings(method, terms, newLaw, newRidge, newDesign, errors, diagnostics, passes);
  }

  Settings withExtras(boolean newErrors, boolean newDiagnostics) {
    return new Settings(method, terms, law, ridge, design, newErrors, newDiagnostics, passes);
  }

  Settings withPasses(Passes newPasses) {
    return new Settings(method, terms, law, ridge, design, errors, diagnostics, newPasses);
  }

  Design chosenDesign() {
    return design != null ? design : method.isWiener() ? Design.WIENER : Design.MATCHED;
  }

  boolean hasRidge() {
    return !ridge.equals(Scalar.ZERO);
  }

  /** Whether a constant added to the output moves the constant term alone. */
  boolean ignoresOutputMean() {
    // With one lag and the sample's own basis, the terms have mean zero over the rows.
    return method.isDiagonal()
        ? terms.memory() == 1 && law == null && (!method.isWiener() || terms.degree() <= 2)
        : !hasRidge();
  }
}
