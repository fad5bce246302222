package org.vwk.cli.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Value;

/** What a command found: its JSON keys, and the blocks that the other formats print. */
public final class Report {
  private static final int SCHEMA_VERSION = 1;

  /** A part of the text and LaTeX formats. */
  sealed interface Block {}

  record Line(String text) implements Block {}

  record Table(Grid grid) implements Block {}

  /** {@code LEFT == RIGHT}, the exit status that its check earned, and the indices checked. */
  public record Equation(String text, int status, String indices) implements Block {}

  /** A step of a proof: a sentence without its stop, and an equation that may be empty. */
  public record Step(String words, String equation) implements Block {}

  /** Inequalities in symbols, under which the results hold. */
  record Conditions(List<String> inequalities) implements Block {
    @Override
    public String toString() {
      return "conditions: " + String.join(", ", inequalities);
    }
  }

  /**
   * Row k holds the coefficients of the polynomial that has this letter's name and degree k.
   *
   * @param monic if not empty, the rows over their leading coefficients, which are then written
   *     once
   */
  public record Polynomials(
      String letter, String variable, List<List<Value>> rows, List<List<Value>> monic)
      implements Block {
    /** Polynomial k, as an expression that the parser reads. */
    String formula(int k) {
      return monic.isEmpty()
          ? PolynomialText.of(texts(rows.get(k)), variable)
          : PolynomialText.times(
              rows.get(k).get(k).toString(), PolynomialText.of(texts(monic.get(k)), variable));
    }

    private static List<String> texts(List<Value> row) {
      return row.stream().map(Value::toString).toList();
    }
  }

  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private @Nullable Grid csv;

  public Report(String command) {
    put("schemaVersion", SCHEMA_VERSION);
    put("command", command);
  }

  /** Adds a key to the JSON. */
  public Report put(String key, @Nullable Object value) {
    json.put(key, value);
    return this;
  }

  /** States the backend and the guarantee, in JSON and under the title, and keeps the notes. */
  public Report computed(String title, Answer answer) {
    put("backend", answer.backend());
    put("guarantee", answer.guarantee());
    notes.addAll(answer.notes());
    if (!answer.notes().isEmpty()) {
      put("notes", answer.notes());
    }
    line(title).line("backend: " + answer.backend() + "; guarantee: " + answer.guarantee());
    return answer.symbols().isEmpty()
        ? this
        : put("symbols", answer.symbols()).where(answer.conditions());
  }

  /** Adds a note, to the JSON too. */
  public Report note(String note) {
    notes.add(note);
    return put("notes", notes);
  }

  /** States the conditions on the symbols, in JSON and in text. */
  public Report where(List<String> conditions) {
    put("conditions", conditions);
    return conditions.isEmpty() ? this : add(new Conditions(conditions));
  }

  public Report line(String text) {
    return add(new Line(text));
  }

  /** Adds a table; the first is also the CSV, unless {@link #csv(Grid)} gives another. */
  public Report table(Grid grid) {
    csv = csv == null ? grid : csv;
    return add(new Table(grid));
  }

  public Report add(Block block) {
    blocks.add(block);
    return this;
  }

  public Report csv(Grid grid) {
    csv = grid;
    return this;
  }

  Grid csv() {
    if (csv == null) {
      throw new IllegalStateException("this report has no table");
    }
    return csv;
  }

  public Map<String, @Nullable Object> json() {
    return json;
  }

  List<Block> blocks() {
    return blocks;
  }

  public List<String> notes() {
    return notes;
  }
}
