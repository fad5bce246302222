package org.vwk.askey.internal.lean;

import java.util.List;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.UndecidedException;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.proof.terms.Obstacle;
import org.vwk.syntax.internal.Expression;
import org.vwk.syntax.internal.Source;

/** A Lean file with one theorem for each identity: see docs/proofs.md. */
public final class LeanExport {
  private static final String HEADER =
      """
      module
      public import Vwk.Ratio

      -- Written by vwk. The functions are defined in proofs-lean/Vwk/Formula.lean.
      open Lean.Grind Vwk.Formula
      attribute [local instance] Ring.intCast
      set_option maxRecDepth 100000
      set_option maxHeartbeats 0
      """;

  /**
   * An identity.
   *
   * @param text as the user gave it, for a comment
   * @param left with each function under its usual name, and all its arguments in order
   */
  public record Claim(
      String text, Expression left, Expression right, List<Range> ranges, int millionsOfSteps) {}

  private LeanExport() {}

  /** Throws {@link RefusedException}, with the reason, unless it finds a proof of each claim. */
  public static String of(List<Claim> claims) {
    StringBuilder file = new StringBuilder(HEADER);
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      file.append("\n-- " + claim.text().replaceAll("[\\p{Cc}\\p{Z}]+", " "))
          .append("\npublic theorem identity_" + (i + 1) + theorem(claim));
    }
    return file.toString();
  }

  private static String theorem(Claim claim) {
    String reason;
    try {
      return new Theorem(claim).text();
    } catch (Obstacle | UndecidedException e) {
      reason = e.getMessage();
    } catch (ArithmeticException overflow) {
      reason = "a degree or a shift is too large";
    }
    throw new RefusedException(
        "cannot write a Lean proof of " + Source.quote(claim.text()) + ": " + reason);
  }
}
