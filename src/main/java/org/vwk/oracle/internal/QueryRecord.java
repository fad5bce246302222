package org.vwk.oracle.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.NearName;
import org.vwk.law.Law;
import org.vwk.law.internal.FreeWeight;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.internal.quantities.FreeShape;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.quadrature.internal.RuleKind;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;
import org.vwk.table.internal.JsonInput;
import org.vwk.table.internal.JsonOutput;
import org.vwk.table.internal.PrintedNumbers;
import org.vwk.volterra.WienerEstimator;

/** A query as the named fields of a CSV row or a JSON object. */
public final class QueryRecord {
  static final List<String> KEYS =
      List.of("law", "quantity", "degree", "index", "x", "signal", "memory", "estimator", "rule");

  private static final Pattern DECIMAL =
      Pattern.compile("(?i)[+-]?[0-9]{1,9}(\\.[0-9]{0,99})?(e[+-]?0*[0-9]{1,2})?");
  private static final Set<String> BLANKS =
      Set.of("", "na", "n/a", "#n/a", "<na>", "missing", "nan", "null", "none");
  private static final int LONGEST_DECIMAL = 25;

  private QueryRecord() {}

  public static Map<String, Object> fields(Query query) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("law", query.law().toString());
    fields.put("quantity", query.quantity().toString());
    fields.put("degree", query.degree());
    otherRule(query).ifPresent(rule -> fields.put("rule", rule));
    switch (Recipe.of(query).input()) {
      case NONE -> {}
      case INDEX -> fields.put("index", query.index());
      case POINT -> fields.put("x", number(query.point()));
      case SIGNAL -> {
        fields.put("signal", query.signal().stream().map(QueryRecord::number).toList());
        fields.put("memory", query.memory());
        fields.put("estimator", query.estimator().toString());
      }
    }
    return fields;
  }

  /** The query's rule, if it has one and that is not Gauss's. */
  public static Optional<String> otherRule(Query query) {
    boolean other = Recipe.of(query).isOfRule() && !query.rule().equals(RuleKind.GAUSS.toString());
    return other ? Optional.of(query.rule()) : Optional.empty();
  }

  public static RuleKind rule(String name) {
    return named("rule", name, RuleKind.values());
  }

  /** The line that a program under test reads: the fields, the family and its parameters. */
  public static Map<String, Object> forProgram(Query query) {
    Map<String, Object> fields = fields(query);
    fields.put("family", query.family());
    fields.put("parameters", LawFields.parameters(query.law()));
    return fields;
  }

  /** On one line, without a line end. */
  public static String json(@Nullable Object tree) {
    StringWriter line = new StringWriter();
    try {
      JsonOutput.writeLine(line, tree);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString().stripTrailing();
  }

  /** A field's text in a CSV cell. */
  public static String cell(@Nullable Object field) {
    if (field instanceof List<?> items) {
      return items.stream().map(QueryRecord::cell).collect(Collectors.joining(","));
    }
    return field instanceof Double number ? JsonOutput.text(number) : Objects.toString(field, "");
  }

  /** A number whose digits are exactly the value, or else the value as text. */
  private static Object number(Scalar value) {
    Optional<Rational> fraction = value.asRational();
    if (fraction.isEmpty()) {
      return value.toString();
    }
    double nearest = fraction.get().toDouble();
    if (Double.isFinite(nearest) && spells(new BigDecimal(JsonOutput.text(nearest)), value)) {
      return nearest;
    }
    BigDecimal decimal = fraction.get().toDecimal(LONGEST_DECIMAL).stripTrailingZeros();
    if (spells(decimal, value)) {
      return decimal;
    }
    boolean isDouble = Double.isFinite(nearest) && Scalar.ofDouble(nearest).equals(value);
    return isDouble ? new BigDecimal(nearest) : value.toString();
  }

  private static boolean spells(BigDecimal decimal, Scalar value) {
    return Scalar.of(decimal).equals(value);
  }

  /** Reads one JSON object. */
  public static Query parse(String json, String place) {
    return parse(json, place, Law::parse);
  }

  /** The same, with a reader of laws that may remember them. */
  public static Query parse(String json, String place, Function<String, Law> laws) {
    Map<String, Object> fields = JsonInput.object(json, place);
    try {
      return read(law(fields, laws), fields);
    } catch (RefusedException refusal) {
      throw new RefusedException(place + ": " + refusal.getMessage(), refusal);
    }
  }

  /** A polynomial may also be that of a weight without orthogonality. */
  static Law law(Map<String, ?> fields, Function<String, Law> laws) {
    String text = required(fields, "law");
    try {
      return laws.apply(text);
    } catch (RefusedException noLaw) {
      return FreeWeight.parse(text)
          .filter(free -> Recipe.of(quantity(required(fields, "quantity"))).isPolynomial())
          .map(free -> FreeShape.law(free.weight(), free.arguments()))
          .orElseThrow(() -> noLaw);
    }
  }

  /** A field that the quantity does not use is ignored. */
  static Query read(Law law, Map<String, ?> fields) {
    Recipe recipe = Recipe.of(quantity(required(fields, "quantity")));
    if (recipe.input() == Recipe.Input.SIGNAL) {
      return penalty(law, fields);
    }
    Query query = recipe.query(law, whole(fields, "degree"));
    if (recipe.isOfRule() && !isBlank(fields, "rule")) {
      query = query.withRule(required(fields, "rule"));
    }
    if (Recipe.hasPoint(query)) {
      return query.withPoint(Scalar.parse(PrintedNumbers.plain(required(fields, "x"))));
    }
    return query.quantity().isIndexed() ? query.withIndex(whole(fields, "index")) : query;
  }

  private static Query penalty(Law law, Map<String, ?> fields) {
    String signal =
        required(fields, "signal").replaceAll("^\\[|\\]$", "").replace(';', ',').strip();
    Query query =
        Query.penalty(
            law,
            Scalar.parseList(
                Arrays.stream(signal.split(signal.contains(",") ? ",(?![^(]*\\))" : "\\s+", -1))
                    .map(item -> PrintedNumbers.plain(item.strip()))
                    .collect(Collectors.joining(","))),
            isBlank(fields, "memory") ? 1 : whole(fields, "memory"),
            isBlank(fields, "estimator")
                ? WienerEstimator.SELF_NORMALIZED
                : named("estimator", required(fields, "estimator"), WienerEstimator.values()));
    if (!isBlank(fields, "degree") && whole(fields, "degree") != query.degree()) {
      throw new RefusedException(
          "the signal has degree " + query.degree() + "; give that degree, or leave it empty");
    }
    return query;
  }

  public static Quantity quantity(String name) {
    return named("quantity", name, Quantity.values());
  }

  /** The constant that prints as that name, in any letter case. */
  public static <E> E named(String kind, String name, E[] constants) {
    List<String> names = Arrays.stream(constants).map(Object::toString).toList();
    int found = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (found < 0) {
      throw new RefusedException(
          "unknown " + kind + " " + Source.quote(name) + "; " + NearName.hint(name, names));
    }
    return constants[found];
  }

  static String required(Map<String, ?> fields, String key) {
    if (isBlank(fields, key)) {
      throw new RefusedException("'" + key + "' is missing, and this query needs it");
    }
    return cell(fields.get(key)).strip();
  }

  private static boolean isBlank(Map<String, ?> fields, String key) {
    return BLANKS.contains(cell(fields.get(key)).strip().toLowerCase(Locale.ROOT));
  }

  /** Data frames write a whole number as 3.0 in a column that has gaps, and NumPy as 3.0e+00. */
  private static int whole(Map<String, ?> fields, String key) {
    String text = required(fields, key);
    String plain = PrintedNumbers.plain(text).toLowerCase(Locale.ROOT).replace('d', 'e');
    if (DECIMAL.matcher(plain).matches()) {
      BigDecimal number = new BigDecimal(plain).stripTrailingZeros();
      if (number.scale() <= 0 && number.precision() - number.scale() <= 9) {
        return number.intValue();
      }
    }
    throw new RefusedException(
        "'" + key + "' must be a whole number of at most 9 digits, not " + Source.quote(text));
  }
}
