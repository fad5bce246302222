package org.vwk.oracle.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vwk.law.Law;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.syntax.internal.Source;

/**
 * The judgement of one reply.
 *
 * @param line its line in a file, or 0
 * @param expected null where the number does not exist, and {@code remark} then says why
 * @param error on the query's scale; infinite where there is no number to measure
 */
public record Grade(
    long line,
    Subject subject,
    Reply reply,
    @Nullable Expected expected,
    Outcome outcome,
    double error,
    double ulps,
    String remark) {

  /** How a reply fared. Those after {@code UNSUPPORTED} are failures. */
  public enum Outcome {
    RIGHT,
    /** Within the tolerance on its scale, but with the wrong sign or no correct digit. */
    ILL_CONDITIONED,
    UNDERFLOWED,
    OVERFLOWED,
    UNSUPPORTED,
    INACCURATE,
    NOT_FINITE,
    WRONGLY_REFUSED,
    NOT_REFUSED,
    RUBBISH,
    CRASH,
    HANG;

    /** The name in JSON, such as {@code not-finite}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What was asked. The query is null where the law itself does not exist. */
  public record Subject(
      String law, String family, Quantity quantity, int degree, @Nullable Query query) {
    /** The quantity, after its rule if that is not Gauss's. */
    public String topic() {
      return otherRule().map(rule -> rule + " ").orElse("") + quantity;
    }

    public Optional<String> otherRule() {
      return Optional.ofNullable(query).flatMap(QueryRecord::otherRule);
    }

    /** Queries of one kind go to one function of a library. */
    public List<Object> kind() {
      return List.of(family, topic());
    }

    public static Subject of(Query query) {
      Law law = query.law();
      return new Subject(
          law.toString(), LawFields.root(law), query.quantity(), query.degree(), query);
    }
  }

  private static final int SHOWN_DIGITS = 17;

  public boolean passed() {
    return outcome.compareTo(Outcome.UNSUPPORTED) < 0;
  }

  public boolean failed() {
    return outcome.compareTo(Outcome.UNSUPPORTED) > 0;
  }

  public boolean isSupported() {
    return outcome != Outcome.UNSUPPORTED;
  }

  /** For a grade that has one. */
  public Query query() {
    return Objects.requireNonNull(subject.query());
  }

  /** The correct digits on the query's scale, to one decimal; infinite if there is no error. */
  public double digits() {
    return outcome == Outcome.ILL_CONDITIONED
        ? 0
        : Math.max(Math.floor(-10 * StrictMath.log10(error)) / 10, 0);
  }

  /** The query's fields. */
  public Map<String, Object> fields() {
    if (subject.query() != null) {
      return QueryRecord.fields(subject.query());
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("law", subject.law());
    fields.put("quantity", subject.quantity().toString());
    fields.put("degree", subject.degree());
    return fields;
  }

  /** As in {@code weight of gamma(172, 1), degree 2, index 0}. */
  public String asked() {
    return fields().entrySet().stream()
        .skip(2)
        .map(field -> ", " + field.getKey() + " " + QueryRecord.cell(field.getValue()))
        .collect(Collectors.joining("", subject.quantity() + " of " + brief(subject.law()), ""));
  }

  public String account() {
    return asked() + ": " + problem();
  }

  /** What went wrong, in one clause. */
  public String problem() {
    if (reply.isFault()) {
      return reply.text();
    }
    String got = "got " + (reply.text().isEmpty() ? "nothing" : Source.brief(reply.text()));
    if (expected == null) {
      return got + ", but the number does not exist: " + remark;
    }
    String both =
        got + ", expected " + text(expected.value().round(new MathContext(shownDigits())));
    return reply.kind() == Reply.Kind.NUMBER
        ? both + " (error " + rough(error) + ", " + rough(ulps()) + " ulps)"
        : both;
  }

  private int shownDigits() {
    return error > 0 && error < 1e-15 ? Math.max((int) digits() + 3, SHOWN_DIGITS) : SHOWN_DIGITS;
  }

  public static String text(BigDecimal value) {
    return value.toString().replace('E', 'e');
  }

  /** To two digits, as in 0.45, 310 or 3.1e-12. */
  public static String rough(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "inf";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(2));
    return value >= 0.01 && value < 1e5
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.1e", rounded);
  }

  /** A law cut short enough for a line. */
  public static String brief(String law) {
    return law.length() > 80 ? law.substring(0, 77) + "..." : law;
  }
}
