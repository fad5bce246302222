package org.vwk.cli.internal.volterra;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Value;
import org.vwk.cli.internal.LawCommand;
import org.vwk.cli.internal.MemoryOption;
import org.vwk.cli.internal.output.Grid;
import org.vwk.cli.internal.output.Report;
import org.vwk.law.Law;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.MultiIndex;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.VolterraComputations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code vwk convert}. */
@Command(
    description = "Convert a Volterra polynomial between monomial and matched coefficients.",
    footer = {
      "%nExample:",
      "  vwk convert 'poisson(2)' --degree 2 --memory 2 --from monomial \\",
      "      --coefficients 0,1,0,0,1,0"
    })
public final class ConvertCommand extends LawCommand {
  enum From {
    MONOMIAL,
    MATCHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--degree",
      paramLabel = "S",
      description = "The total degree (default: as the count implies).")
  @Nullable Integer degree;

  @Mixin MemoryOption memory;

  @Option(
      names = "--from",
      required = true,
      paramLabel = "BASIS",
      description = "monomial or matched.")
  From from;

  @Option(
      names = "--coefficients",
      required = true,
      paramLabel = "C,...",
      description = "In graded order: 00, 10, 01, 20, 11, 02.")
  String coefficients;

  @Override
  protected Report report(Law law, Backend chosen) {
    List<Scalar> given = scalars("--coefficients", coefficients);
    MultiIndices indices =
        degree == null
            ? MultiIndices.withCount(given.size(), memory.lags)
            : MultiIndices.of(degree, memory.lags);
    Answer answer =
        chosen.run(
            from == From.MATCHED
                ? VolterraComputations.fromMatched(law, indices, given)
                : VolterraComputations.fromMonomial(law, indices, given));
    List<Value> matched = answer.values("matched");
    List<Value> monomial = answer.values("monomial");
    List<String> terms = indices.stream().map(index -> index.monomial("u")).toList();
    return about("convert", "Volterra coefficients under", law, answer)
        .put("degree", indices.degree())
        .put("memory", memory.lags)
        .put("indices", indices.stream().map(MultiIndex::exponents).toList())
        .put("matched", matched)
        .put("monomial", monomial)
        .table(
            Grid.ofColumns(
                List.of("term", "matched", "monomial"), List.of(terms, matched, monomial)));
  }
}
