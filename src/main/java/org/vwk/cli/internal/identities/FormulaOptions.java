package org.vwk.cli.internal.identities;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vwk.law.Law;
import picocli.CommandLine.Option;

/** What the names in a formula refer to. */
final class FormulaOptions {
  @Option(names = "--law", paramLabel = "LAW", description = "The law of P, psi and E.")
  @Nullable String lawText;

  @Option(
      names = "--where",
      paramLabel = "NAME=FORMULA",
      description = "A name for a formula, or a function, as in 'K(k, x) = ...'.")
  List<String> definitions = new ArrayList<>();

  @Nullable Law law() {
    return lawText == null ? null : Law.parse(lawText.strip());
  }
}
