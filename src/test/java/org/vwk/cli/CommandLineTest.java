package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.cli.internal.output.OutputFile;

/** How the words of a command line are read, and how its files are kept safe. */
class CommandLineTest {
  private static final String ROWS = "u,y\n0,1\n1,2.5\n2,2\n3,7\n5,4\n8,9\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          quadrature poisson(1) -n 5 | did you mean '--nodes'?
          quadrature poisson(1) --degree 5 | did you mean '--nodes'?
          quadrature poisson(1) -n5 | did you mean '--nodes'?
          basis poisson(1) -n 5 | did you mean '--degree'?
          basis poisson(1) --order=5 | did you mean '--degree'?
          basis poisson(1) -degree 5 | did you mean '--degree'?
          basis poisson(1) --degre 5 | did you mean '--degree'?
          basis poisson(1) -d 5 | did you mean '--degree' or '--digits'?
          basis poisson(1) --degree 2 --precision 30 | did you mean '--digits'?
          moments poisson(1) --degree 5 | did you mean '--order'?
          -V | did you mean 'vwk --version'?
          basis poisson(1) --degree --format json | --degree lacks its value
          basis poisson(1) - 1 --degree 2 | put a law or a list in quotes
          """)
  void theOptionThatWasMeantIsNamed(String line, String message) {
    Run.of(line.split(" ")).isRefusedWith(message);
  }

  @Test
  void valuesThatStartWithAMinusAreTakenAsTyped() {
    assertThat(
            Run.json("evaluate", "-exponential(1)", "--degree", "1", "--at", "-h/2")
                .at("/values/0/1/exact")
                .asText()
                .replace(" ", ""))
        .isIn("(2-h)/2", "-(h-2)/2", "1-h/2", "(-h+2)/2", "1/2*(2-h)");
    assertThat(Run.of("identity", "-h*x == -x*h").status()).isZero();
    assertThat(
            Commands.parse("basis", "poisson(1)", "--degree", "1", "--plot", "-a(1).png")
                .subcommand()
                .<OutputFile>matchedOptionValue("--plot", null)
                .path())
        .hasToString("-a(1).png");
  }

  @Test
  void helpListsEveryCommandUnderAGroup() {
    assertThat(Run.of("--help").out())
        .contains("\nTesting another library:\n  hunt")
        .contains(Commands.NAMES.stream().map(name -> "\n  " + name + " ").toList());
  }

  @Test
  void noOptionOverwritesAFileThatTheJobReads() throws IOException {
    Path data = Files.writeString(folder.resolve("data.png"), ROWS);
    Path other = Files.writeString(folder.resolve("other.csv"), ROWS);
    Path link = Files.createSymbolicLink(folder.resolve("link.png"), data);
    String sample = "sample(\"" + data + "\", \"u\")";
    Path results =
        Files.writeString(
            folder.resolve("results.csv"),
            "law,quantity,degree,value\n\"" + sample.replace("\"", "\"\"") + "\",moment,0,1\n");
    String fit = "fit|--input|u|--output|y|--degree|1|";
    for (String line :
        new String[] {
          fit + data + "|--save|" + link,
          fit + data + "|--plot|" + data,
          fit + other + "|--law|" + sample + "|--save|" + data,
          "basis|" + sample + "|--degree|1|--plot|" + link,
          "check|" + results + "|--junit|" + results,
          "check|" + results + "|--junit|" + data,
          "hunt|--junit|" + data + "|--|cat|" + data
        }) {
      Run.of(line.split("\\|")).isRefusedWith("would overwrite", "which this command reads");
    }
    assertThat(data).hasContent(ROWS);
    assertThat(results).content().startsWith("law,");
  }

  @Test
  void aFileThatCannotBeWrittenIsFoundBeforeTheDataAreRead() {
    String fit = "fit|absent.csv|--input|u|--output|y|--degree|1|--save|" + folder;
    Run.of((fit + "/no/model.json").split("\\|")).isRefusedWith("its folder does not exist");
    Run.of(fit.split("\\|")).isRefusedWith("it is a folder");
    Run.of((fit + "/" + "m".repeat(300)).split("\\|")).isRefusedWith("cannot write");
    Run.of((fit + "/a.png|--plot|" + folder + "/./a.png").split("\\|")).isRefusedWith("both name");
    assertThat(folder).isEmptyDirectory();
  }
}
