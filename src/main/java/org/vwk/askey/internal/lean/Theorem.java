package org.vwk.askey.internal.lean;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vwk.arithmetic.internal.Lists;
import org.vwk.arithmetic.internal.symbolic.SymbolicArithmetic;
import org.vwk.askey.internal.language.Range;
import org.vwk.askey.internal.lean.Hypothesis.Premise;
import org.vwk.askey.internal.lean.Hypothesis.Run;
import org.vwk.askey.internal.lean.LeanExport.Claim;
import org.vwk.askey.internal.proof.terms.Obstacle;

/** One identity in Lean: its statement, in the user's names, and its proof. */
final class Theorem {
  private static final Pattern NAME = Pattern.compile("«([^»]*)»|\\p{L}\\w*");

  /** The names that are sure not to be Lean's own words, and so need no quotes. */
  private static final Pattern PLAIN =
      Pattern.compile("([A-Za-zα-κμ-ω]|alpha|beta|gamma|delta|lambda|mu|nu)(_?\\d+)?[₀-₉]*'?");

  private final Term left;
  private final Term right;
  private final List<Run> starts = new ArrayList<>();
  private final List<Premise> bounds = new ArrayList<>();
  private final List<String> indices;
  private final List<String> symbols;
  private final SymbolicArithmetic field;
  private final PinnedRegion region;

  Theorem(Claim claim) {
    indices = claim.ranges().stream().map(Range::index).toList();
    TermReader reader = TermReader.of(List.of(claim.left(), claim.right()), indices);
    left = reader.field(claim.left());
    right = reader.field(claim.right());
    symbols = left.with('-', right).symbols().distinct().toList();
    for (Range range : claim.ranges()) {
      Term index = Term.index(range.index());
      Term from = reader.whole(range.from().expression());
      starts.add(new Run(range.index(), from, index));
      bounds.add(new Premise(from, index));
      if (!range.isInfinite()) {
        bounds.add(new Premise(index, reader.whole(range.to().expression())));
      }
    }
    region = PinnedRegion.EVERYWHERE.and(bounds);
    field = new SymbolicArithmetic(claim.millionsOfSteps());
  }

  /** What follows the theorem's name. */
  String text() {
    List<Supplier<Optional<String>>> methods = new ArrayList<>();
    Case plain = given(left.with('-', right), List.of());
    methods.add(() -> plain.prove(left, right).map(proof -> text(plain, proof)));
    for (Induction induction : Induction.candidates(left, right, starts, region)) {
      methods.add(() -> by(induction));
    }
    List<Obstacle> reasons = new ArrayList<>();
    for (Supplier<Optional<String>> method : methods) {
      try {
        Optional<String> text = method.get();
        if (text.isPresent()) {
          return text.get();
        }
      } catch (Obstacle reason) {
        reasons.add(reason);
      }
    }
    throw reasons.size() == methods.size()
        ? reasons.get(0)
        : new Obstacle(
            "neither contiguous relations nor induction on the end of a sum reduce it to zero");
  }

  private Optional<String> by(Induction induction) {
    Case whole = given(induction.left().with('-', induction.right()), List.of(induction.run()));
    // Outside the ranges, a hypothesis about indices alone could be false, and the theorem empty.
    boolean doubtful =
        whole.hypotheses().stream()
            .map(Hypothesis::term)
            .anyMatch(
                term ->
                    term.mentions(induction.run().index())
                        && symbols.stream().noneMatch(term::mentions));
    return doubtful && !induction.staysWithin(bounds, region)
        ? Optional.empty()
        : induction.prove(whole).map(proof -> text(whole, proof));
  }

  private Case given(Term sides, List<Run> runs) {
    List<Hypothesis> found = Hypothesis.of(sides, region, runs);
    return new Case(
        field,
        region,
        Lists.tabulate(found.size(), i -> found.get(i).named(Reducer.numbered("h", i + 1))));
  }

  private String text(Case whole, List<String> proof) {
    String binders = binders(indices, "Int") + binders(symbols, Term.FIELD);
    String statement =
        (binders.isEmpty() ? "" : "∀" + binders + ",\n    ")
            + Stream.concat(bounds.stream(), whole.hypotheses().stream())
                .map(p -> p + " →\n    ")
                .collect(joining())
            + left.typed()
            + " =\n      "
            + right;
    String introduced =
        Stream.of(
                Stream.concat(indices.stream(), symbols.stream()).map(Term::quoted),
                bounds.stream().map(bound -> "_"),
                whole.hypotheses().stream().map(Hypothesis::proof))
            .flatMap(names -> names)
            .collect(joining(" "));
    List<String> lines =
        Lists.concat(introduced.isEmpty() ? List.of() : List.of("intro " + introduced), proof);
    // Primes keep the user's names apart from the lemmas' names.
    String tactics =
        lines.stream().map(line -> "  " + line + "\n").collect(joining()).replace("»", "'»");
    return " {%1$s : Type} [Field %1$s] [IsCharP %1$s 0] :\n    %2$s := by\n%3$s"
        .formatted(Term.FIELD, unquoted(qualified(statement)), unquoted(tactics));
  }

  private static String binders(List<String> names, String type) {
    return names.isEmpty()
        ? ""
        : names.stream().map(Term::quoted).collect(joining(" ", " (", " : " + type + ")"));
  }

  /** Gives its full name to each function that a user's name would hide. */
  private static String qualified(String statement) {
    if (statement.contains(Term.quoted("_root_"))) {
      throw new Obstacle("Lean reserves the name _root_");
    }
    return NAME.matcher(statement)
        .replaceAll(
            match -> {
              String word = match.group();
              boolean hidden = !word.equals("fun") && statement.contains(Term.quoted(word));
              return hidden
                  ? (word.equals("Int") ? "_root_." : "_root_.Vwk.Formula.") + word
                  : Matcher.quoteReplacement(word);
            });
  }

  private static String unquoted(String text) {
    return NAME.matcher(text)
        .replaceAll(
            match -> {
              String name = match.group(1);
              return Matcher.quoteReplacement(
                  name != null && PLAIN.matcher(name).matches() ? name : match.group());
            });
  }
}
