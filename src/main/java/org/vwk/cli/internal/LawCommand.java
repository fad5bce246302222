package org.vwk.cli.internal;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.Value;
import org.vwk.arithmetic.internal.Wording;
import org.vwk.basis.internal.Routes;
import org.vwk.cli.internal.output.FormatOption;
import org.vwk.cli.internal.output.Report;
import org.vwk.cli.internal.output.Terminal;
import org.vwk.law.Law;
import org.vwk.law.internal.FreeWeight;
import org.vwk.law.internal.RoundedMoments;
import org.vwk.syntax.Scalar;
import org.vwk.syntax.internal.Parser;
import org.vwk.syntax.internal.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that computes one report about one law. */
public abstract class LawCommand implements Action {
  private static final int LONGEST_LAW_IN_TITLE = 200;

  @Parameters(
      index = "0",
      paramLabel = "LAW",
      description = "The law, such as 'gamma(3, 1/2)'; see docs/laws.md.")
  String lawText;

  @Mixin BackendOptions backend;

  @Mixin FormatOption format;

  protected abstract Report report(Law law, Backend chosen);

  /** For a classical weight without orthogonality; if nothing, it is refused as a law. */
  protected Optional<Report> reportOf(FreeWeight weight, Backend chosen) {
    return Optional.empty();
  }

  /** The degree of the recurrence that the report needs, where an option gives it. */
  protected int degree() {
    return 0;
  }

  @Override
  public final int run(Terminal terminal) throws IOException {
    return format.print(reportOn(lawText), terminal);
  }

  private Report reportOn(String text) {
    // A sample may take seconds to read, and no law that holds one has a closed form.
    if (degree() > Routes.MAX_DEGREE_FROM_MOMENTS
        && degree() <= Routes.MAX_DEGREE
        && holdsSample(text)) {
      Routes.requireAffordable(2 * degree());
    }
    Law law;
    try {
      law = Law.parse(text);
    } catch (RefusedException refusal) {
      return FreeWeight.parse(text)
          .flatMap(weight -> reportOf(weight, backend.backend()))
          .orElseThrow(() -> refusal);
    }
    Backend chosen = backend.backend();
    return noteRounding(report(law, chosen), law, moved -> report(moved, chosen));
  }

  private static boolean holdsSample(String text) {
    return !text.isBlank()
        && Parser.expression(new Source(text)).nodes().stream()
            .anyMatch(node -> node.isCall("sample"));
  }

  /** Adds a note if the law's moments look rounded, and the report's digits depend on that. */
  public static Report noteRounding(Report report, Law law, Function<Law, Report> again) {
    RoundedMoments.note(
            law,
            () -> values(report.json()).toList(),
            moved -> values(again.apply(moved).json()).toList())
        .ifPresent(report::note);
    return report;
  }

  private static Stream<Value> values(@Nullable Object json) {
    if (json instanceof Map<?, ?> map) {
      return values(map.values());
    }
    if (json instanceof Collection<?> entries) {
      return entries.stream().flatMap(LawCommand::values);
    }
    return json instanceof Value value ? Stream.of(value) : Stream.empty();
  }

  /** A report whose title is the subject and the law. */
  public static Report about(String command, String subject, Object law, Answer answer) {
    String name = law.toString();
    String shown = Wording.brief(name, LONGEST_LAW_IN_TITLE);
    return new Report(command).put("law", name).computed(subject + " " + shown, answer);
  }

  /** The numbers given to an option, which a refusal then names. */
  public static List<Scalar> scalars(String option, String text) {
    try {
      return Scalar.parseList(text);
    } catch (RefusedException refusal) {
      throw new RefusedException(option + ": " + refusal.getMessage(), refusal);
    }
  }

  public static Scalar scalar(String option, String text) {
    List<Scalar> scalars = scalars(option, text);
    if (scalars.size() > 1) {
      throw new RefusedException(option + " takes one number; a decimal takes a point, as in 0.5");
    }
    return scalars.get(0);
  }
}
