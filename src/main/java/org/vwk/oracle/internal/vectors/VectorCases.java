package org.vwk.oracle.internal.vectors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.NoExactAnswerException;
import org.vwk.arithmetic.internal.Interruption;
import org.vwk.law.internal.AffineLaw;
import org.vwk.law.internal.named.LawList;
import org.vwk.oracle.Oracle;
import org.vwk.oracle.Quantity;
import org.vwk.oracle.Query;
import org.vwk.oracle.Reference;
import org.vwk.oracle.internal.BoundedCache;
import org.vwk.oracle.internal.Flag;
import org.vwk.oracle.internal.Grade;
import org.vwk.oracle.internal.LawFields;
import org.vwk.oracle.internal.QueryRecord;
import org.vwk.oracle.internal.quantities.Recipe;
import org.vwk.syntax.Scalar;

/** Computes the fields of each vector: the oracle's numbers, and the exact value if it is short. */
final class VectorCases {
  /** The cases of one law and quantity. */
  record Group(
      String law,
      String family,
      Map<String, Object> parameters,
      Quantity quantity,
      List<Map<String, @Nullable Object>> cases) {}

  private static final int LONGEST_EXACT = 80;
  private static final int DIGITS_FOR_FLAGS = 20;

  /** Without a closed form, exact values are far too long well before this degree. */
  private static final int MOST_EXACT_FROM_MOMENTS = 20;

  private static final MathContext SCALE_DIGITS = new MathContext(4, RoundingMode.HALF_EVEN);
  private static final MathContext FIFTEEN = new MathContext(15, RoundingMode.HALF_EVEN);

  private final Oracle scales;
  private final Oracle values;
  private final Backend exact;
  private final BoundedCache<Optional<Answer>> exactRows = new BoundedCache<>(500);

  private VectorCases(int digits) {
    this.values = Oracle.create().withDigits(digits);
    this.scales =
        digits >= DIGITS_FOR_FLAGS ? values : Oracle.create().withDigits(DIGITS_FOR_FLAGS);
    this.exact = Backend.exact().withDigits(digits);
  }

  static List<Group> of(VectorPlan plan, int digits) {
    VectorCases maker = new VectorCases(digits);
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (Map.Entry<Query, Set<Flag>> planned : plan.cases().entrySet()) {
      Query query = planned.getKey();
      Group group =
          groups.computeIfAbsent(
              List.of(query.law().toString(), query.quantity()), key -> group(query));
      group.cases().add(maker.fields(query, EnumSet.copyOf(planned.getValue())));
    }
    return Stream.concat(
            groups.values().stream(), plan.invalidLaws().stream().map(VectorCases::invalid))
        .toList();
  }

  private static Group group(Query query) {
    return new Group(
        query.law().toString(),
        query.family(),
        LawFields.parameters(query.law()),
        query.quantity(),
        new ArrayList<>());
  }

  private static Group invalid(String law) {
    String family = law.substring(0, law.indexOf('('));
    String arguments = law.substring(family.length() + 1, law.length() - 1);
    Map<String, Object> parameters =
        LawList.find(family)
            .map(named -> LawFields.parameters(named, Scalar.parseList(arguments)))
            .orElse(Map.of());
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", prefix(family, law, Quantity.BETA) + 1);
    fields.put("degree", 1);
    fields.put("result", "refused");
    fields.put("flags", List.of(Flag.INVALID_LAW));
    return new Group(law, family, parameters, Quantity.BETA, List.of(fields));
  }

  /** An id depends on its query alone, so no other case can ever change it. */
  private static String id(Query query) {
    String start =
        prefix(LawFields.root(query.law()), query.law().toString(), query.quantity())
            + QueryRecord.otherRule(query).map(rule -> rule + "/").orElse("")
            + query.degree();
    return switch (Recipe.of(query).input()) {
      case NONE -> start;
      case INDEX -> start + "/" + query.index();
      case POINT -> start + "@" + query.point().toString().replace(" ", "");
      case SIGNAL ->
          start + "/" + checksum(query.signal() + ";" + query.memory() + ";" + query.estimator());
    };
  }

  private static String prefix(String family, String law, Quantity quantity) {
    return family + "-" + checksum(law) + "/" + quantity + "/";
  }

  static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.replace(" ", "").getBytes(StandardCharsets.UTF_8));
    return String.format(Locale.ROOT, "%08x", sum.getValue());
  }

  private Map<String, @Nullable Object> fields(Query query, Set<Flag> flags) {
    Interruption.check();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("id", id(query));
    fields.putAll(QueryRecord.fields(query));
    fields.remove("law");
    fields.remove("quantity");
    fields.put("result", values.exists(query) ? "valid" : "refused");
    if (values.exists(query)) {
      Reference value = values.answer(query);
      Reference fine = scales.answer(query);
      double nearest = value.toDouble();
      exactText(query).ifPresent(text -> fields.put("exact", text));
      fields.put("decimal", Grade.text(value.decimal()));
      fields.put("double", Double.isFinite(nearest) ? nearest : null);
      fields.put("hex", Double.isFinite(nearest) ? Double.toHexString(nearest) : null);
      fields.put("scale", Grade.text(fine.scale().round(SCALE_DIGITS).stripTrailingZeros()));
      flagValue(query.quantity(), fine, flags);
      if (value.guarantee() == Guarantee.ESTIMATED) {
        flags.add(Flag.ESTIMATED);
      }
    }
    fields.put("flags", List.copyOf(flags));
    return fields;
  }

  private Optional<String> exactText(Query query) {
    if (query.quantity() != Quantity.MOMENT
        && query.degree() > MOST_EXACT_FROM_MOMENTS
        && !AffineLaw.of(query.law()).hasClosedForm()) {
      return Optional.empty();
    }
    Recipe recipe = Recipe.of(query);
    Query row = recipe.row(query);
    return exactRows
        .get(row, () -> exactly(recipe.computation(row)))
        .flatMap(answer -> recipe.pick(answer, query).exact())
        .filter(text -> text.length() <= LONGEST_EXACT);
  }

  private Optional<Answer> exactly(Computation computation) {
    try {
      return Optional.of(exact.run(computation));
    } catch (NoExactAnswerException inexact) {
      return Optional.empty();
    }
  }

  private static void flagValue(Quantity quantity, Reference reference, Set<Flag> flags) {
    double size = Math.abs(reference.toDouble());
    BigDecimal decimal = reference.decimal();
    if (decimal.signum() == 0) {
      flags.add(Flag.EXACT_ZERO);
    } else if (size < Double.MIN_NORMAL || Double.isInfinite(size)) {
      flags.add(Flag.BEYOND_DOUBLES);
    } else if (new BigDecimal(size).round(FIFTEEN).compareTo(decimal.abs().round(FIFTEEN)) != 0) {
      flags.add(Flag.DOUBLE_ROUNDING);
    }
    flags.remove(Flag.TINY_WEIGHT);
    if (quantity == Quantity.WEIGHT && size < 1e-16) {
      flags.add(Flag.TINY_WEIGHT);
    }
  }
}
