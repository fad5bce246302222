package org.vwk.askey;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.Work;
import org.vwk.askey.internal.language.Definition;
import org.vwk.askey.internal.language.Inliner;
import org.vwk.askey.internal.language.ParsedFormula;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.lean.LeanExport;
import org.vwk.law.Law;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;

/**
 * A claim {@code LEFT == RIGHT} in the language of docs/identities.md, for all real values of its
 * symbols at each index in its ranges. Immutable.
 */
public final class Identity {
  private static final int MAX_CLAUSES = 30;
  private static final int MAX_ORDER = 500;

  /** What is compared is the power series in this variable, up to and with that order. */
  private record Expansion(String variable, int order) {}

  private final List<ParsedFormula> sides;
  private final List<Range> ranges;
  private final Map<String, Definition> definitions;
  private final @Nullable Law law;
  private final @Nullable Expansion expansion;
  private final int millionsOfSteps;

  private Identity(
      List<ParsedFormula> sides,
      List<Range> ranges,
      Map<String, Definition> definitions,
      @Nullable Law law,
      @Nullable Expansion expansion,
      int millionsOfSteps) {
    if (ranges.size() + definitions.size() > MAX_CLAUSES) {
      throw new RefusedException(
          "an identity passes the limit of " + MAX_CLAUSES + " ranges and definitions");
    }
    this.sides = sides;
    this.ranges = ranges;
    this.definitions = definitions;
    this.law = law;
    this.expansion = expansion;
    this.millionsOfSteps = millionsOfSteps;
  }

  /** Reads {@code LEFT == RIGHT}; throws {@link RefusedException} where it is malformed. */
  public static Identity parse(String text) {
    return of(sides(text));
  }

  static Identity of(List<ParsedFormula> sides) {
    return new Identity(sides, List.of(), Map.of(), null, null, Work.USUAL_MILLIONS_OF_STEPS);
  }

  private static List<ParsedFormula> sides(String text) {
    Source source = new Source(Source.withPlainSpaces(text).strip());
    return Parser.equation(source).stream().map(side -> new ParsedFormula(source, side)).toList();
  }

  /** With one more index, from one end to the other. Later indices run faster. */
  public Identity forEach(String index, int from, int to) {
    return forEach(index + "=" + from + ".." + to);
  }

  /** With one more index, as in {@code n=0..8}. The ends may use earlier ones: {@code m=0..n-1}. */
  public Identity forEach(String range) {
    Range added = Range.parse(range);
    requireNew(added.index());
    return withRanges(Lists.concat(ranges, List.of(added)));
  }

  /**
   * With a name for a formula, as in {@code alpha = k - 1}, or with a function, as in {@code K(k,
   * x) = kravchuk(k, x, n, 2)}. It may use other definitions, but not itself.
   */
  public Identity where(String definition) {
    Definition added = Definition.parse(definition);
    requireNew(added.key());
    Map<String, Definition> more = new LinkedHashMap<>(definitions);
    more.put(added.key(), added);
    return new Identity(sides, ranges, more, law, expansion, millionsOfSteps);
  }

  /** With the law that {@code P}, {@code psi} and {@code E} refer to. */
  public Identity under(Law chosen) {
    return new Identity(sides, ranges, definitions, chosen, expansion, millionsOfSteps);
  }

  /** With both sides as power series in that variable, compared up to and with that power. */
  public Identity asSeries(String variable, int order) {
    if (order < 0 || order > MAX_ORDER) {
      throw new RefusedException("the order must be from 0 to " + MAX_ORDER + ", not " + order);
    }
    String name = ParsedFormula.parse(variable).variable();
    Identity plain = new Identity(sides, ranges, definitions, law, null, millionsOfSteps);
    plain.requireNew(name);
    return new Identity(
        sides, ranges, definitions, law, new Expansion(name, order), millionsOfSteps);
  }

  /** With another limit than 30 million steps, past which it is undecided. */
  public Identity withMillionsOfSteps(int millions) {
    if (millions < 1) {
      throw new RefusedException("the limit must be at least 1 million steps, not " + millions);
    }
    return new Identity(sides, ranges, definitions, law, expansion, millions);
  }

  /**
   * Decides it exactly. Throws {@link RefusedException} where a side does not exist, such as a
   * polynomial beyond the law's support.
   */
  public Verdict check() {
    return Hints.add(this, isEndless() ? EveryIndex.check(this) : Decision.of(this));
  }

  /** Whether an index runs to {@code inf}. A counterexample then need not be the first. */
  public boolean isEndless() {
    return ranges.stream().anyMatch(Range::isInfinite);
  }

  /**
   * The text of a Lean file with a theorem and its proof for each identity, as docs/proofs.md
   * describes. Throws {@link RefusedException} if one is false or beyond the rules that it has.
   */
  public static String inLean(List<Identity> identities) {
    return LeanExport.of(identities.stream().map(Identity::claim).toList());
  }

  private LeanExport.Claim claim() {
    return new LeanExport.Claim(
        toString(), left().expression(), right().expression(), indexRanges(), millionsOfSteps);
  }

  public Optional<Law> law() {
    return Optional.ofNullable(law);
  }

  /** The ranges, as in {@code n=0..8}. */
  public List<String> ranges() {
    return ranges.stream().map(Range::toString).toList();
  }

  /** The definitions, as in {@code alpha = k - 1}. */
  public List<String> definitions() {
    return definitions.values().stream().map(Definition::toString).toList();
  }

  /** The variable, if the sides are power series. */
  public Optional<String> seriesVariable() {
    return Optional.ofNullable(expansion).map(Expansion::variable);
  }

  /** The last power that is compared, if the sides are power series. */
  public OptionalInt order() {
    return expansion == null ? OptionalInt.empty() : OptionalInt.of(expansion.order());
  }

  int millionsOfSteps() {
    return millionsOfSteps;
  }

  /** With the definitions put in. */
  ParsedFormula left() {
    // A definition that is not used must be well formed all the same.
    definitions.values().forEach(new Inliner(definitions)::check);
    return new Inliner(definitions).inline(sides.get(0));
  }

  /** With the definitions put in. */
  ParsedFormula right() {
    return new Inliner(definitions).inline(sides.get(1));
  }

  /** With the definitions put in. */
  List<Range> indexRanges() {
    Inliner inliner = new Inliner(definitions);
    return ranges.stream()
        .map(
            range ->
                new Range(range.index(), inliner.inline(range.from()), inliner.inline(range.to())))
        .toList();
  }

  boolean defines(String name) {
    return definitions.containsKey(name);
  }

  /** With those of the ranges that it needs and lacks, ahead of its own. */
  Identity withUsual(List<Range> usual) {
    List<Range> all = new ArrayList<>(ranges);
    for (int i = usual.size() - 1; i >= 0; i--) {
      String index = usual.get(i).index();
      List<Definition> open =
          definitions.values().stream().filter(d -> !d.parameters().contains(index)).toList();
      if (isNew(index) && mentions(this + " " + open + " " + law + " " + all, index)) {
        all.add(0, usual.get(i));
      }
    }
    return withRanges(all);
  }

  /** With those of the definitions that it needs and lacks. Each may need earlier ones. */
  Identity withShared(List<Definition> shared) {
    Identity whole = this;
    for (int i = shared.size() - 1; i >= 0; i--) {
      Definition next = shared.get(i);
      String users = whole + " " + whole.definitions() + " " + ranges;
      if (whole.isNew(next.key()) && mentions(users, next.key())) {
        whole = whole.where(next.toString());
      }
    }
    return whole;
  }

  /** Whether the text has that symbol or, for a key that ends in a bracket, that function. */
  private static boolean mentions(String text, String key) {
    String end = key.endsWith("(") ? "\\s*[(\\[]" : "\\b(?!\\s*[(\\[])";
    String plain =
        Normalizer.normalize(text.replaceAll("\\p{IsLm}|[²³¹⁰⁴-⁹]", " $0 "), Normalizer.Form.NFKC);
    return Pattern.compile("(?U)\\b" + key.replace("(", "") + end).matcher(plain).find();
  }

  /** With other texts for its sides and for the bodies of its definitions. */
  Identity rewritten(UnaryOperator<String> change) {
    Map<String, Definition> changed = new LinkedHashMap<>(definitions);
    changed.replaceAll(
        (key, old) ->
            new Definition(
                old.name(),
                old.parameters(),
                ParsedFormula.parse(change.apply(old.body().source().text()))));
    return new Identity(
        sides(change.apply(toString())), ranges, changed, law, expansion, millionsOfSteps);
  }

  Identity withRightTimes(String factor) {
    String text = toString();
    // Only brackets and a sign may stand between the equals sign and the right side's position.
    int start = text.lastIndexOf('=', sides.get(1).expression().position()) + 1;
    String right = text.substring(start).strip();
    boolean bare = !sides.get(1).expression().isSum() && !right.startsWith("-");
    String mended =
        text.substring(0, start) + " " + factor + "*" + (bare ? right : "(" + right + ")");
    return new Identity(sides(mended), ranges, definitions, law, expansion, millionsOfSteps);
  }

  Identity withRanges(List<Range> others) {
    return new Identity(sides, List.copyOf(others), definitions, law, expansion, millionsOfSteps);
  }

  private boolean isNew(String key) {
    return !definitions.containsKey(key)
        && !seriesVariable().equals(Optional.of(key))
        && ranges.stream().noneMatch(range -> range.index().equals(key));
  }

  private void requireNew(String key) {
    if (!isNew(key)) {
      throw new RefusedException(
          "'" + key.replace("(", "") + "' is given twice; it takes one range or one definition");
    }
  }

  /** {@code LEFT == RIGHT}, as it was written. */
  @Override
  public String toString() {
    return sides.get(0).source().text();
  }
}
