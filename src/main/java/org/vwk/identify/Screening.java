package org.vwk.identify;

import java.util.List;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;

/** What a {@link Screen} found. Immutable. */
public final class Screening {
  /** The names of its values, which are those of the command's JSON. */
  public static final List<String> FIGURES =
      List.of(
          "matchedMse",
          "wienerMse",
          "leastSquaresMse",
          "huberMse",
          "ratio",
          "residualSkew",
          "residualExcessKurtosis");

  private static final double LEAST_RATIO = 1.2;
  private static final double GUARDRAIL = 1.25;

  record Rows(int used, int training, long dropped) {}

  private final Rows rows;
  private final String driver;
  private final Answer plain;
  private final Answer huber;
  private final List<String> notes;

  Screening(Rows rows, String driver, Answer plain, Answer huber, List<String> notes) {
    this.rows = rows;
    this.driver = driver;
    this.plain = plain;
    this.huber = huber;
    this.notes = List.copyOf(notes);
  }

  public int rows() {
    return rows.used();
  }

  public int trainingRows() {
    return rows.training();
  }

  public long droppedRows() {
    return rows.dropped();
  }

  /** The candidate whose quadratic left the least training error. */
  public String driver() {
    return driver;
  }

  /** One of the {@link #FIGURES}. */
  public Value value(String name) {
    if (!FIGURES.contains(name)) {
      throw new RefusedException("a screen has no '" + name + "'; it has " + FIGURES);
    }
    return (huber.names().contains(name) ? huber : plain).value(name);
  }

  /** The backend that ran: {@code exact}, {@code mp} or {@code double}. */
  public String backend() {
    return plain.backend();
  }

  /** The weakest among the values, which is that of Huber's error. */
  public Guarantee guarantee() {
    return huber.guarantee();
  }

  /** Whether the Wiener error is at least 1.2 times the matched one. */
  public boolean clearsRatioGate() {
    return figure("ratio") >= LEAST_RATIO;
  }

  /** Whether the matched error is at most 1.25 times the better of least squares and Huber. */
  public boolean clearsGuardrail() {
    return figure("matchedMse")
        <= GUARDRAIL * Math.min(figure("leastSquaresMse"), figure("huberMse"));
  }

  /** Whether it clears both gates. */
  public boolean isCandidate() {
    return clearsRatioGate() && clearsGuardrail();
  }

  public List<String> notes() {
    return notes;
  }

  private double figure(String name) {
    return value(name).toDouble();
  }
}
