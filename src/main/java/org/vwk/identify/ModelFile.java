package org.vwk.identify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Rational;
import org.vwk.arithmetic.RefusedException;
import org.vwk.identify.internal.design.KnownRecurrence;
import org.vwk.identify.internal.design.VolterraTerms;
import org.vwk.identify.internal.estimators.FitLimits;
import org.vwk.identify.internal.estimators.ResultNames;
import org.vwk.identify.internal.samples.ValueRange;
import org.vwk.law.internal.Scalars;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Source;
import org.vwk.table.internal.JsonInput;
import org.vwk.table.internal.JsonOutput;
import org.vwk.table.internal.WholeFile;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;

/**
 * The stored form of a {@link Model}. Every later release must read every version here. Version 2
 * is written only for what version 1 cannot hold.
 */
final class ModelFile {
  private static final String FORMAT = "vwk-model";
  private static final int VERSION = 2;
  private static final int MAX_BYTES = 1 << 30;
  private static final int HEAD_BYTES = 256;
  private static final List<String> REQUIRED = List.of(ResultNames.MATCHED, ResultNames.MONOMIAL);
  private static final List<String> KEPT =
      List.of(
          ResultNames.MATCHED,
          ResultNames.MONOMIAL,
          ResultNames.ERRORS,
          ResultNames.MONOMIAL_ERRORS);

  private final String place;
  private final Map<?, ?> json;

  private ModelFile(String place, Map<?, ?> json) {
    this.place = place;
    this.json = json;
  }

  static void write(Model model, Path file) {
    Model.Origin origin = model.origin;
    Model.Coefficients coefficients = model.coefficients;
    Function<List<Scalar>, List<Map<String, Object>>> numbers =
        row -> row.stream().map(value -> stored(value, coefficients.backend())).toList();
    List<Map<String, @Nullable Object>> inputs = new ArrayList<>();
    for (KnownRecurrence known : coefficients.bases()) {
      int i = inputs.size();
      Map<String, Object> basis = new LinkedHashMap<>();
      basis.put("mean", stored(known.centre(), coefficients.backend()));
      basis.put("offsets", numbers.apply(known.offsets()));
      basis.put("roots", numbers.apply(known.roots()));
      Map<String, @Nullable Object> input = new LinkedHashMap<>();
      input.put("input", origin.inputs().get(i));
      input.put("law", origin.laws().get(i).orElse(null));
      input.put("basis", basis);
      if (!model.terms.isPlain()) {
        input.put("lags", model.terms.lags().get(i));
      }
      inputs.add(input);
    }
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("schemaVersion", model.terms.isPlain() ? 1 : VERSION);
    json.put("backend", coefficients.backend());
    json.put("guarantee", coefficients.guarantee());
    json.put("method", origin.method());
    json.put("ridge", origin.ridge());
    json.put("output", origin.output());
    json.put("rows", origin.rows());
    json.put("degree", model.terms.degree());
    json.put("memory", model.terms.memory());
    json.putAll(model.terms.isPlain() ? inputs.get(0) : Map.of("inputs", inputs));
    if (origin.ranges().stream()
        .allMatch(range -> Double.isFinite(range.greatest() - range.least()))) {
      json.put(
          "ranges",
          origin.ranges().stream().map(range -> List.of(range.least(), range.greatest())).toList());
    }
    json.put("indices", model.indices().stream().map(MultiIndex::exponents).toList());
    coefficients
        .rows()
        .forEach(
            (name, row) -> {
              if (KEPT.contains(name)) {
                json.put(name, numbers.apply(row));
              }
            });
    WholeFile.writeText(file, out -> JsonOutput.write(out, json));
  }

  /** The double, and before it whatever more the value holds. */
  private static Map<String, Object> stored(Scalar value, String backend) {
    Map<String, Object> fields = new LinkedHashMap<>();
    double nearest = Scalars.nearest(value);
    if (backend.equals("mp")) {
      Rational fraction = value.asRational().orElseThrow();
      BigDecimal decimal =
          new BigDecimal(fraction.numerator()).divide(new BigDecimal(fraction.denominator()));
      fields.put("decimal", decimal.toString().replace('E', 'e'));
    } else if (backend.equals("exact")
        || !Double.isFinite(nearest)
        || !Scalar.ofDouble(nearest).equals(value)) {
      fields.put("exact", value);
    }
    fields.put("double", nearest);
    return fields;
  }

  static Model read(Path file) {
    String place = file.toString();
    ModelFile stored = new ModelFile(place, JsonInput.object(text(file), place));
    if (!FORMAT.equals(stored.json.get("format"))) {
      throw notAModel(place);
    }
    int version = stored.integer("schemaVersion");
    if (version > VERSION) {
      throw new RefusedException(
          place
              + " is a model of version "
              + version
              + ", and this vwk reads up to version "
              + VERSION
              + "; use a newer vwk");
    }
    if (version < 1) {
      throw stored.damaged("schemaVersion", "is not a version");
    }
    return stored.model(version);
  }

  /** An editor or a shell may have saved it again with a byte-order mark, or as UTF-16. */
  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD_BYTES);
      Charset charset =
          head.length > 0 && (head[0] & 0xFE) == 0xFE
              ? StandardCharsets.UTF_16
              : StandardCharsets.UTF_8;
      if (!new String(head, charset).replace('\uFEFF', ' ').stripLeading().startsWith("{")) {
        throw notAModel(file.toString());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(head);
      bytes.write(in.readNBytes(MAX_BYTES));
      String text = bytes.toString(charset);
      return text.substring(text.indexOf('{'));
    } catch (IOException failure) {
      String reason =
          failure instanceof NoSuchFileException
              ? "there is no such file"
              : failure instanceof AccessDeniedException
                  ? "permission denied"
                  : failure.getMessage();
      throw new RefusedException("cannot read the model " + file + ": " + reason, failure);
    }
  }

  private static RefusedException notAModel(String place) {
    return new RefusedException(
        place
            + " is not a model; give the file that 'vwk fit --save' wrote, and the data after it");
  }

  private Model model(int version) {
    int degree = integer("degree");
    FitLimits.requireDegree(degree);
    List<ModelFile> inputs =
        version == 1
            ? List.of(this)
            : list("inputs").stream().map(item -> object("inputs", item)).toList();
    List<KnownRecurrence> bases =
        inputs.stream()
            .map(input -> input.object("basis", input.json.get("basis")).basis(degree, version > 1))
            .toList();
    VolterraTerms terms =
        version == 1
            ? VolterraTerms.of(
                degree, MultiIndices.of(Math.min(degree, 0), integer("memory")).memory())
            : new VolterraTerms(
                degree,
                inputs.stream().map(ModelFile::lags).toList(),
                bases.stream().map(basis -> basis.roots().size()).toList());
    MultiIndices indices = terms.indices();
    List<?> listed = list("indices", indices.size());
    for (int i = 0; i < listed.size(); i++) {
      if (!listed
          .get(i)
          .equals(indices.get(i).exponents().stream().map(String::valueOf).toList())) {
        throw damaged("indices", "is not in graded order");
      }
    }
    Map<String, List<Scalar>> numbers = new LinkedHashMap<>();
    for (String name : KEPT) {
      if (json.containsKey(name) || REQUIRED.contains(name)) {
        numbers.put(name, numbers(name, indices.size()));
      }
    }
    Model.Coefficients coefficients =
        new Model.Coefficients(
            oneOf("backend", "exact", "mp", "double"),
            oneOf("guarantee", Guarantee.values()),
            bases,
            numbers);
    Model.Origin origin =
        new Model.Origin(
            oneOf("method", Method.values()),
            parsed("ridge", string("ridge")),
            inputs.stream()
                .map(input -> Optional.of(input.string("law")).filter(law -> !law.isEmpty()))
                .toList(),
            inputs.stream().map(input -> input.string("input")).toList(),
            string("output"),
            integer("rows"),
            ranges());
    return new Model(origin, terms, coefficients, false);
  }

  private List<Integer> lags() {
    List<Integer> lags = new ArrayList<>();
    for (Object item : list("lags")) {
      int lag = item.toString().matches("[0-9]{1,4}") ? Integer.parseInt(item.toString()) : -1;
      if (lag <= (lags.isEmpty() ? -1 : lags.get(lags.size() - 1))) {
        throw damaged("lags", "is not an ascending list of lags");
      }
      lags.add(lag);
    }
    return lags;
  }

  /** They only steer a note, so a file may lack them. */
  private List<ValueRange> ranges() {
    List<ValueRange> ranges = new ArrayList<>();
    for (Object item : json.get("ranges") instanceof List<?> items ? items : List.of()) {
      if (!(item instanceof List<?> ends && ends.size() == 2)) {
        throw damaged("ranges", "has an entry that is no pair of numbers");
      }
      ranges.add(
          new ValueRange(
              Scalars.nearest(parsed("ranges", ends.get(0).toString())),
              Scalars.nearest(parsed("ranges", ends.get(1).toString()))));
    }
    return ranges;
  }

  private KnownRecurrence basis(int total, boolean mayLackPowers) {
    int degree = mayLackPowers && total > 0 ? Math.min(list("roots").size(), total) : total;
    List<Scalar> offsets = numbers("offsets", degree);
    List<Scalar> roots = numbers("roots", degree);
    if (degree > 0 && !offsets.get(0).equals(Scalar.ZERO)) {
      throw damaged("offsets", "does not start with 0");
    }
    if (roots.stream().anyMatch(root -> root.signum().orElseThrow() <= 0)) {
      throw damaged("roots", "has an entry that is not positive");
    }
    return new KnownRecurrence(number("mean", json.get("mean")), offsets, roots);
  }

  private List<Scalar> numbers(String key, int count) {
    return list(key, count).stream().map(item -> number(key, item)).toList();
  }

  private Scalar number(String key, @Nullable Object item) {
    Map<?, ?> fields = object(key, item).json;
    Object written = fields.containsKey("exact") ? fields.get("exact") : fields.get("decimal");
    if (written instanceof String text) {
      return parsed(key, text);
    }
    if (written == null && fields.get("double") instanceof String text) {
      try {
        return Scalar.ofDouble(Double.parseDouble(text));
      } catch (NumberFormatException | RefusedException noNumber) {
        throw damaged(key, "has " + Source.quote(text) + " for a number");
      }
    }
    throw damaged(key, "has an entry that is no number");
  }

  private Scalar parsed(String key, String text) {
    try {
      return Scalars.requireNumeric(Scalar.parse(text));
    } catch (RefusedException noNumber) {
      throw damaged(key, "has " + Source.quote(text) + " for a number");
    }
  }

  private ModelFile object(String key, @Nullable Object item) {
    if (item instanceof Map<?, ?> fields) {
      return new ModelFile(place, fields);
    }
    throw damaged(key, "lacks an object");
  }

  private List<?> list(String key) {
    if (json.get(key) instanceof List<?> items && !items.isEmpty()) {
      return items;
    }
    throw damaged(key, "is not a list with entries");
  }

  private List<?> list(String key, int count) {
    if (json.get(key) instanceof List<?> items && items.size() == count) {
      return items;
    }
    throw damaged(key, "is not a list of " + count + " entries");
  }

  private String string(String key) {
    if (json.get(key) instanceof String text) {
      return text;
    }
    throw damaged(key, "is missing");
  }

  private int integer(String key) {
    try {
      return Integer.parseInt(string(key));
    } catch (NumberFormatException noInteger) {
      throw damaged(key, "is not a whole number");
    }
  }

  @SafeVarargs
  private <E> E oneOf(String key, E... choices) {
    for (E choice : choices) {
      if (choice.toString().equals(string(key))) {
        return choice;
      }
    }
    throw damaged(key, "cannot be " + Source.quote(string(key)));
  }

  private RefusedException damaged(String key, String problem) {
    return new RefusedException(
        place + " is damaged: \"" + key + "\" " + problem + "; save the model again");
  }
}
