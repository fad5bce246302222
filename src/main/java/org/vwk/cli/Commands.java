package org.vwk.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vwk.arithmetic.RefusedException;
import org.vwk.arithmetic.internal.NearName;
import org.vwk.cli.internal.Action;
import org.vwk.cli.internal.data.FitCommand;
import org.vwk.cli.internal.data.PredictCommand;
import org.vwk.cli.internal.data.ScreenCommand;
import org.vwk.cli.internal.data.SimulateCommand;
import org.vwk.cli.internal.grading.AskCommand;
import org.vwk.cli.internal.grading.CheckCommand;
import org.vwk.cli.internal.grading.HuntCommand;
import org.vwk.cli.internal.grading.VectorsCommand;
import org.vwk.cli.internal.identities.AskeyCommand;
import org.vwk.cli.internal.identities.CalcCommand;
import org.vwk.cli.internal.identities.IdentityCommand;
import org.vwk.cli.internal.output.OutputFile;
import org.vwk.cli.internal.paper.ReproduceCommand;
import org.vwk.cli.internal.polynomials.BasisCommand;
import org.vwk.cli.internal.polynomials.ConditioningCommand;
import org.vwk.cli.internal.polynomials.EvaluateCommand;
import org.vwk.cli.internal.polynomials.MomentsCommand;
import org.vwk.cli.internal.polynomials.RecurrenceCommand;
import org.vwk.cli.internal.rules.QuadratureCommand;
import org.vwk.cli.internal.volterra.ConvertCommand;
import org.vwk.cli.internal.volterra.ExpandCommand;
import org.vwk.cli.internal.volterra.PenaltyCommand;
import org.vwk.syntax.internal.Source;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and the reading of a command line. */
@Command(
    name = "vwk",
    description = "A probability law's orthonormal polynomials, and what follows from them.",
    footer = {
      "%nExamples:",
      "  vwk basis 'exponential(1) - 1' --degree 4",
      "  vwk penalty 'exponential(1) - 1' --signal 0.2,0.8,0.6",
      "%nExit status: 0 done, 1 the claim is false, 2 bad input, 3 could not decide."
    })
final class Commands {
  private record Group(String title, List<String> names) {}

  private static final List<Group> GROUPS =
      List.of(
          new Group(
              "Polynomials and rules",
              List.of("basis", "evaluate", "recurrence", "quadrature", "moments", "conditioning")),
          new Group("Testing another library", List.of("hunt", "check", "ask", "vectors")),
          new Group("Identities", List.of("identity", "calc", "askey")),
          new Group("Volterra polynomials", List.of("convert", "penalty", "expand", "reproduce")),
          new Group("Data", List.of("fit", "predict", "simulate", "screen")));

  static final List<String> NAMES =
      GROUPS.stream().flatMap(group -> group.names().stream()).toList();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Commands() {}

  /** A switch, so that only the command in use is loaded. */
  static Action create(String name) {
    return switch (name) {
      case "moments" -> new MomentsCommand();
      case "recurrence" -> new RecurrenceCommand();
      case "basis" -> new BasisCommand();
      case "evaluate" -> new EvaluateCommand();
      case "conditioning" -> new ConditioningCommand();
      case "convert" -> new ConvertCommand();
      case "penalty" -> new PenaltyCommand();
      case "expand" -> new ExpandCommand();
      case "askey" -> new AskeyCommand();
      case "identity" -> new IdentityCommand();
      case "calc" -> new CalcCommand();
      case "quadrature" -> new QuadratureCommand();
      case "vectors" -> new VectorsCommand();
      case "ask" -> new AskCommand();
      case "check" -> new CheckCommand();
      case "hunt" -> new HuntCommand();
      case "fit" -> new FitCommand();
      case "predict" -> new PredictCommand();
      case "simulate" -> new SimulateCommand();
      case "screen" -> new ScreenCommand();
      case "reproduce" -> new ReproduceCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  static ParseResult parse(String... args) {
    String first = args.length == 0 ? "-" : args[0];
    if (first.equals("help")) {
      return args.length > 1 && !args[1].equals("help")
          ? parse(args[1], "--help")
          : parse("--help");
    }
    if (!first.startsWith("-") && !NAMES.contains(first)) {
      String hint =
          NearName.among(first, NAMES)
              .map(near -> "did you mean '" + near + "'?")
              .orElse("see 'vwk --help'");
      throw new RefusedException("unknown command " + Source.quote(first) + "; " + hint);
    }
    CommandLine line = new CommandLine(new Commands());
    // Describing a command to picocli is slow, so only the one in use is described.
    for (String name : NAMES.contains(first) ? List.of(first) : NAMES) {
      line.addSubcommand(name, create(name));
    }
    line.registerConverter(OutputFile.class, new FileName())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setAllowOptionsAsOptionParameters(true)
        .setAllowSubcommandsAsOptionParameters(true);
    List<String> words = List.of(args);
    if (!NAMES.contains(first)) {
      line.getHelpSectionMap().remove(SECTION_KEY_COMMAND_LIST_HEADING);
      line.getHelpSectionMap().put(SECTION_KEY_COMMAND_LIST, new ListByGroup());
      // This refuses an unknown option in front of the command.
      Arguments.sort(line.getCommandSpec(), words.subList(0, Math.min(1, args.length)));
      return line.parseArgs(args);
    }
    List<String> sorted = new ArrayList<>(List.of(first));
    CommandLine command = Objects.requireNonNull(line.getSubcommands().get(first));
    sorted.addAll(Arguments.sort(command.getCommandSpec(), words.subList(1, args.length)));
    return line.parseArgs(sorted.toArray(String[]::new));
  }

  // A lambda in place of either class would keep picocli out of the launcher's class archive.
  private static final class FileName implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String name) {
      return new OutputFile(Path.of(name));
    }
  }

  private static final class ListByGroup implements IHelpSectionRenderer {
    @Override
    public String render(Help help) {
      StringBuilder text = new StringBuilder();
      for (Group group : GROUPS) {
        Map<String, Help> commands = new LinkedHashMap<>();
        group.names().forEach(name -> commands.put(name, help.subcommands().get(name)));
        text.append('\n').append(group.title()).append(":\n").append(help.commandList(commands));
      }
      return text.toString();
    }
  }

  /** A mistake on the command line, in one line. */
  static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    List<String> unmatched =
        mistake instanceof UnmatchedArgumentException extra
            ? extra.getUnmatched()
            : command.getUnmatchedArguments();
    String cause =
        unmatched.isEmpty()
            ? mistake.getMessage()
            : "unexpected argument "
                + Source.quote(unmatched.get(0))
                + "; put a law or a list in quotes";
    return cause + "; " + Arguments.seeHelp(command.getCommandSpec());
  }

  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
