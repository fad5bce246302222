package org.vwk.cli.internal.polynomials;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.basis.Form;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.Family;
import org.vwk.law.Law;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.named.NamedLaw;
import picocli.CommandLine.Option;

/** The options that choose a law's polynomials. */
public final class PolynomialOptions {
  /** A {@link Form} of the polynomials, or the weighted functions, which are none. */
  enum Kind {
    ORTHONORMAL,
    MONIC,
    CLASSICAL,
    WEIGHTED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--degree",
      required = true,
      paramLabel = "S",
      description = "The highest degree.")
  public int degree;

  @Option(
      names = "--form",
      paramLabel = "FORM",
      description =
          "orthonormal (the default for a law), classical (for a classical weight), monic, or for values weighted.")
  @Nullable Kind form;

  /** The form that was asked for, or else the usual one for this law. */
  Chosen of(Law law) {
    AffineLaw affine = AffineLaw.of(law);
    Kind usual = affine.isClassicalWeight() ? Kind.CLASSICAL : Kind.ORTHONORMAL;
    boolean byTextbook = affine.origin().root().definition().filter(NamedLaw::isWeight).isPresent();
    return new Chosen(degree, form == null ? usual : form, law.family().orElse(null), byTextbook);
  }

  Chosen of(FreeWeight weight) {
    if (form != null && form != Kind.CLASSICAL) {
      throw new RefusedException(
          weight + " has no orthogonality, so its polynomials have only the classical form");
    }
    NamedLaw named = weight.weight();
    Family family = Law.parse(named.examples().get(0)).family().orElseThrow();
    return new Chosen(degree, Kind.CLASSICAL, family, true);
  }

  /** The polynomials, and how a report speaks of them. */
  record Chosen(int degree, Kind kind, @Nullable Family family, boolean byTextbook) {
    Form form() {
      if (kind == Kind.WEIGHTED) {
        throw new RefusedException(
            "the weighted functions are no polynomials, so they have values alone; use evaluate");
      }
      return Form.valueOf(kind.name());
    }

    /** As in "Monic Hermite polynomials of". */
    String subject() {
      String name = kind.toString();
      return name.substring(0, 1).toUpperCase(Locale.ROOT)
          + name.substring(1)
          + (family == null ? "" : " " + family)
          + " polynomials of";
    }

    String letter() {
      return switch (kind) {
        case ORTHONORMAL, WEIGHTED -> "psi";
        case MONIC -> "pi";
        case CLASSICAL -> "P";
      };
    }

    Report describe(Report report, String variable) {
      if (kind == Kind.CLASSICAL && family == Family.HERMITE && !byTextbook) {
        report.line("These are the physicists' H_k((" + variable + " - mean)/(sd*sqrt(2))).");
      }
      return report.put("degree", degree).put("form", kind).put("family", family);
    }
  }
}
