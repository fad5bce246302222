package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.vwk.Generators;

/** Whatever is typed, a command ends with a result or with one clear message. */
class FuzzTest {
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\S|\\n");
  private static final List<String> STRAYS =
      List.of(
          "(",
          ")",
          "[",
          "]",
          ",",
          ":",
          "=",
          "==",
          "-",
          "*",
          "/",
          "^",
          "\"",
          "'",
          "\\",
          "%",
          "$",
          "\n",
          "\0",
          "é",
          "𝑥",
          "\ud835",
          "٣",
          "0",
          "1",
          "2",
          "-1",
          "1/3",
          "1e-30",
          "1e30",
          "0x",
          "0x1p-3",
          "1e",
          ".",
          "nan",
          "x",
          "p",
          "sqrt(2)",
          "exp(1)",
          "(p - p)",
          "sqrt(1 + sqrt(2))",
          "normal(0, 1)",
          "discrete(1)",
          "student(3)",
          "centered",
          "moments",
          "sample");

  private static final List<String> JOBS =
      List.of(
          "moments --order 3 --central",
          "recurrence --degree 2",
          "basis --degree 2",
          "basis --degree 1 --form classical",
          "evaluate --degree 2 --at 0,1/2",
          "conditioning --degree 1",
          "quadrature --nodes 2",
          "convert --from monomial --coefficients 1,2,3",
          "penalty --signal 1,0,1 --noise 1");

  /** Valid text with a few tokens replaced, inserted or removed; numbers are the usual target. */
  static Arbitrary<String> mutated(Arbitrary<String> valid) {
    return Combinators.combine(valid, Arbitraries.longs())
        .as(
            (text, seed) -> {
              Random random = new Random(seed);
              List<String> tokens =
                  new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
              for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int place = random.nextInt(tokens.size());
                String stray = STRAYS.get(random.nextInt(STRAYS.size()));
                for (int tries = random.nextInt(8);
                    tries > 0 && !tokens.get(place).matches("[\\d.]+");
                    tries--) {
                  place = random.nextInt(tokens.size());
                }
                tokens.set(
                    place,
                    List.of(stray, stray, stray, "", tokens.get(place) + " " + stray)
                        .get(random.nextInt(5)));
              }
              return String.join("", tokens);
            });
  }

  static void endsWell(List<String> args) {
    Run run = Run.of(args.toArray(String[]::new));
    assertThat(run.status()).as("%s%n%s", args, run.errors()).isBetween(0, 3);
    assertThat(run.errors()).as("%s", args).doesNotContain("Exception", "null", "out of memory");
    // For identity and check, "undecided" is a report on standard output and no failure.
    boolean reports = List.of("identity", "check").contains(args.get(0));
    if (run.status() == 2 || (run.status() == 3 && !reports)) {
      assertThat(run.errors()).startsWith("vwk: ");
      assertThat(run.out()).isEmpty();
    }
  }

  @Provide
  Arbitrary<String> laws() {
    Arbitrary<String> others =
        Arbitraries.of(
            "lognormal(0, 1/2)",
            "moments(1, 0, 1, 2, 9)",
            "discrete(-1: 1/4, 0: 1/2, 3: 1/4)",
            "gamma(shape=3, scale=2)");
    return mutated(Arbitraries.oneOf(Generators.laws(), Generators.images(others)));
  }

  @Property
  void anyLawEndsWell(@ForAll("laws") String law, @ForAll long seed) {
    Random random = new Random(seed);
    for (String job : JOBS) {
      List<String> args = new ArrayList<>(List.of(job.split(" ")));
      args.addAll(List.of("--backend", List.of("exact", "mp", "double").get(random.nextInt(3))));
      args.addAll(
          List.of("--format", List.of("text", "json", "csv", "latex").get(random.nextInt(4))));
      args.addAll(List.of("--", law));
      endsWell(args);
    }
  }

  @Provide
  Arbitrary<String> identities() {
    return mutated(
        Arbitraries.of(
            "krawtchouk(n, x, p, 4) == (1 - 1/p)^n*krawtchouk(n, 4 - x, 1 - p, 4)",
            "E[psi(n, x)*P(1, x)] == choose(1, n)*n*sqrt(a)",
            "sum(k, 0, n, rising(a, k)/factorial(k)) == rising(a + 1, n)/factorial(n)",
            "limit(diff(jacobi(n, x/t, 1, 2), x), t, inf) == 0"));
  }

  @Property
  void anyIdentityEndsWell(@ForAll("identities") String identity) {
    endsWell(List.of("identity", "--for=n=0..2", "--law=poisson(a)", "--steps=1", "--", identity));
  }

  @Provide
  Arbitrary<String> files() {
    return mutated(
        Arbitraries.of(
            "law,quantity,degree,index,x,value\n\"normal(0,1)\",value,2,,0.5,-0.75\npoisson(2),weight,3,1,,0.5\n",
            "{\"law\":\"gamma(3,2)\",\"quantity\":\"coefficient\",\"degree\":2,\"index\":1,\"value\":1.5}\n",
            "u;y\n1,5;2\n2;3,25\n4;1\n-1;0\n"));
  }

  @Property
  void anyFileEndsWell(@ForAll("files") String content) throws IOException {
    Path file = Files.createTempFile("vwk-fuzz", ".csv");
    try {
      Files.write(file, content.getBytes(StandardCharsets.UTF_8));
      endsWell(List.of("check", file.toString()));
      endsWell(List.of("fit", file.toString(), "--input=u", "--output=y", "--degree=1"));
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<String> lists() {
    return mutated(
        Arbitraries.of("0.2, 0.8, 0.6", "1/3, -2^3, sqrt(8)/2", "a, b*(1 - a), 0x1.8p-1"));
  }

  @Property
  void anyListOfNumbersEndsWell(@ForAll("lists") String list) {
    endsWell(List.of("penalty", "poisson(2)", "--signal=" + list, "--format=latex"));
    endsWell(List.of("evaluate", "poisson(2)", "--degree=2", "--at=" + list, "--backend=double"));
  }
}
