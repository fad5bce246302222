package org.vwk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vwk.arithmetic.Answer;
import org.vwk.arithmetic.Arithmetic;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.Backend;
import org.vwk.arithmetic.Computation;
import org.vwk.arithmetic.Guarantee;
import org.vwk.arithmetic.Results;
import org.vwk.arithmetic.Surd;
import org.vwk.arithmetic.Value;
import org.vwk.basis.Basis;
import org.vwk.basis.BasisComputations;
import org.vwk.basis.NormalSystem;
import org.vwk.law.Law;
import org.vwk.law.Laws;
import org.vwk.syntax.Scalar;
import org.vwk.volterra.CoefficientMap;
import org.vwk.volterra.MultiIndices;
import org.vwk.volterra.SkewPenalty;

/** The examples of docs/java-api.md. */
class JavaGuideTest {
  @Test
  void aBackendRunsACommand() {
    Law law = Law.parse("exponential(1) - 1");
    Answer answer = Backend.automatic().withDigits(30).run(BasisComputations.recurrence(law, 4));
    Value beta = answer.values("beta").get(4); // 16
    Guarantee guarantee = answer.guarantee(); // exact

    assertThat(beta).hasToString("16");
    assertThat(guarantee).isEqualTo(Guarantee.EXACT);
  }

  @Test
  void objectsLiveInOneArithmetic() {
    Arithmetic<Surd> exact = Arithmetics.exact();
    Law law = Laws.exponential(Scalar.ONE).centered();

    List<Surd> psi2 = Basis.of(exact, law, 2).coefficients().get(2); // [-1/2, -1, 1/2]
    double value = Basis.of(Arithmetics.doubles(), law, 2).valuesAt(3.0).get(2); // 1.0

    NormalSystem<Surd> system = NormalSystem.of(exact, law, 1);
    List<Surd> kernel = system.solve(List.of(Surd.of(2), Surd.of(5))); // K in H K = B: [2, 5]

    CoefficientMap<Surd> map = CoefficientMap.of(exact, law, MultiIndices.of(2, 1));
    List<Surd> matched = map.toMatched(psi2); // [0, 0, 1]
    Surd risk = SkewPenalty.of(exact, law).risk(Surd.ZERO, Surd.ONE); // 1/2

    assertThat(List.of(psi2, value, kernel, matched, risk))
        .hasToString("[[-1/2, -1, 1/2], 1.0, [2, 5], [0, 0, 1], 1/2]");
  }

  record Kurtosis(Law law) implements Computation {
    @Override
    public <T> void run(Arithmetic<T> field, Results<T> results) {
      List<T> moments = law.centralMoments(field, 4);
      results.put("kurtosis", field.divide(moments.get(4), field.square(moments.get(2))));
    }
  }

  @Test
  void ownComputationsGetTheSameGuarantees() {
    Value kurtosis = Backend.mp().run(new Kurtosis(Law.parse("lognormal(0, 1)"))).value("kurtosis");

    assertThat(kurtosis.toDouble())
        .isCloseTo(Math.exp(4) + 2 * Math.exp(3) + 3 * Math.exp(2) - 3, within(1e-12));
  }

  @Test
  void everyJavaExampleInTheDocsStandsInATest() throws IOException {
    StringBuilder tests = new StringBuilder();
    for (Path source : files(".java", "src/test", "property-tests", "examples")) {
      tests.append(Files.readString(source).replaceAll("\\s+", ""));
    }
    for (Path page : files(".md", "README.md", "docs")) {
      Pattern.compile("(?ms)^```java\\n(.*?)^```")
          .matcher(Files.readString(page))
          .results()
          .map(block -> block.group(1))
          .forEach(
              code ->
                  assertThat(tests.indexOf(code.replaceAll("\\s+", "")))
                      .as("%s:%n%s", page, code)
                      .isNotNegative());
    }
  }

  private static List<Path> files(String ending, String... roots) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String root : roots) {
      if (Files.exists(Path.of(root))) {
        try (Stream<Path> all = Files.walk(Path.of(root))) {
          all.filter(path -> path.toString().endsWith(ending)).forEach(found::add);
        }
      }
    }
    return found;
  }
}
