package org.vwk.cli.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.cli.internal.BackendOptions;
import org.vwk.cli.internal.ReadingOptions;
import org.vwk.identify.Progress;
import org.vwk.identify.Series;
import org.vwk.table.ReadOptions;
import org.vwk.table.internal.JsonOutput;
import org.vwk.table.internal.reader.ByteSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the commands that work on rows of data, where doubles are the usual backend. */
final class DataOptions {
  static final int DIGITS_OF_A_DOUBLE = 17;

  /** Text is for people, who seldom want all seventeen digits of a double. */
  private static final int USUAL_DIGITS = 10;

  @Mixin BackendOptions backend;

  @Mixin ReadingOptions reading;

  @Option(
      names = "--drop-missing",
      description = "Drop rows with a missing or unreadable cell; no lag window spans the gap.")
  boolean dropMissing;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  Backend backend() {
    return backend.backendOr(Backend.doubles());
  }

  boolean isDouble() {
    return backend().kind() == Backend.Kind.DOUBLE;
  }

  ReadOptions readOptions() {
    return dropMissing ? reading.readOptions().withMissingDropped() : reading.readOptions();
  }

  Series read(String file, List<String> inputs, String output, Progress progress) {
    return Series.read(ByteSource.path(file), inputs, output, readOptions(), backend(), progress);
  }

  /** The value for a table of text: a double is shortened unless {@code --digits} was given. */
  Object shown(Value value) {
    return isDouble() ? shortened(value, USUAL_DIGITS) : value;
  }

  /** The decimal alone, in no more than that many digits unless {@code --digits} was given. */
  String shortened(Value value, int digits) {
    if (command.commandLine().getParseResult().hasMatchedOption("--digits")) {
      return value.decimalText();
    }
    return text(fromDouble(value), digits);
  }

  /** The value to the digits of a double or more, however few were asked for. */
  BigDecimal unshortened(Value value) {
    return backend.digits < DIGITS_OF_A_DOUBLE ? fromDouble(value) : value.decimal();
  }

  /** Its double, or else its decimal where no normal double holds it. */
  private static BigDecimal fromDouble(Value value) {
    return Double.isFinite(value.toDouble()) && Math.abs(value.toDouble()) >= Double.MIN_NORMAL
        ? new BigDecimal(value.toDouble())
        : value.decimal();
  }

  /** In at most that many digits, without trailing zeros. */
  static String text(BigDecimal value, int digits) {
    BigDecimal rounded =
        value.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    boolean shortInteger = rounded.scale() < 0 && rounded.precision() - rounded.scale() <= digits;
    return (shortInteger ? rounded.setScale(0) : rounded).toString().replace('E', 'e');
  }

  /** A double's shortest decimal, or its rounding where fewer digits are asked for. */
  static String text(double value, int digits) {
    BigDecimal shortest = new BigDecimal(JsonOutput.text(value));
    return text(shortest.precision() <= digits ? shortest : new BigDecimal(value), digits);
  }

  /** A double as a number of the JSON. */
  Map<String, Object> fields(double value) {
    return new TreeMap<>(Map.of("decimal", text(value, backend.digits), "double", value));
  }

  static List<String> droppedNote(long rows) {
    return rows == 0
        ? List.of()
        : List.of("dropped " + Wording.count(rows, "row") + " with a missing or unreadable cell");
  }
}
