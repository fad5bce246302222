package org.vwk.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.Arithmetics;
import org.vwk.arithmetic.RefusedException;

class LawLanguageTest {
  @TempDir Path folder;

  private static String moments(Law law) {
    return law.moments(Arithmetics.exact(), 3).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Gamma(SCALE=1/2, shape=3) | [1, 3/2, 3, 15/2]",
        "gamma(3, scale=0.5) | [1, 3/2, 3, 15/2]",
        "exponential(1) - 1 | [1, 0, 1, 2]",
        "1 - exponential(1) | [1, 0, 1, -2]",
        "-(exponential(1) - 1) | [1, 0, 1, -2]",
        "2*beta(2, 3) - 1 | [1, -1/5, 1/5, -3/35]",
        "1/2 + 1/2 + 6/3*bernoulli(1/2)/2*2 - 2 | [1, 0, 1, 0]",
        "sqrt(2)*exponential(1) | [1, sqrt(2), 4, 12*sqrt(2)]",
        "uniform(-sqrt(3), sqrt(3)) | [1, 0, 1, 0]",
        "standardized(poisson(2)) | [1, 0, 1, 1/2*sqrt(2)]",
        "standardized(-3*poisson(2)) | [1, 0, 1, -1/2*sqrt(2)]",
        "discrete(-1: 1/4, 0: 1/2, 3: 1/4) | [1, 1/2, 5/2, 13/2]",
        "discrete(1, 1, 4) | [1, 2, 6, 22]",
        "mixture(1/2: discrete(0), 1/2: exponential(1), 0: student(1)) | [1, 1/2, 1, 3]",
        "centered(moments(1, 1, 2, 6)) | [1, 0, 1, 2]",
        "discrete(3) | [1, 3, 9, 27]"
      })
  void lawsMeanWhatTheyShould(String text, String expected) {
    assertThat(moments(Law.parse(text))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "discrete(1: 1/2, 1.0: 1/4, 2: 1/4, 3: 0) | 2",
        "mixture(1/2: binomial(2, 1/3), 1/2: 4 - 2*bernoulli(1/2)) | 4",
        "hypergeometric(10, 8, 7) | 3",
        "moments(1, 0, 1, 0, 1, 0, 1) | 2"
      })
  void supportCountsDistinctPoints(String text, long size) {
    assertThat(Law.parse(text).supportSize()).hasValue(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "normall(0, 1) | 1 | did you mean 'normal'",
        "2*gaussian(0, 1) | 3 | did you mean 'normal'",
        "mixture(1: expnential(1)) | 12 | did you mean 'exponential'",
        "gamma(3, scael=1) | 10 | did you mean 'scale'",
        "normal | 1 | lacks its argument 'mean'",
        "normal(0) | 1 | lacks its argument 'sd'",
        "normal(0, 0,5) | 13 | too many arguments",
        "normal(0, mean=1) | 11 | given twice",
        "normal(0: 1) | 8 | unexpected ':'",
        "normal(0, sqr(2)) | 11 | did you mean 'sqrt'",
        "normal(0, 1) + normal(0, 1) | 14 | two laws",
        "1/normal(0, 1) | 2 | cannot divide by a law",
        "normal(0, 1)^2 | 1 | only be shifted and scaled",
        "3 | 1 | expected a law",
        "0*normal(0, 1) | 2 | zero variance",
        "normal(0, 0) | 1 | zero variance",
        "bernoulli(1) | 1 | zero variance",
        "uniform(1, 1) | 1 | zero variance",
        "standardized(discrete(2)) | 1 | zero variance",
        "normal(0, -1) | 1 | sd must be positive, but is -1",
        "gamma(0, 1) | 1 | shape must be positive",
        "beta(1, -1/2) | 1 | b must be positive",
        "binomial(2.5, 1/2) | 1 | whole number",
        "binomial(3, 1.2) | 1 | between 0 and 1",
        "negbinomial(3, -0.2) | 1 | between 0 and 1",
        "hypergeometric(5, 6, 2) | 1 | successes must be less than population",
        "uniform(2, 1) | 1 | lower must be less than upper",
        "centered(student(1)) | 1 | does not exist",
        "mixture(0.9: normal(0, 1), 0.2: poisson(1)) | 1 | sum to 11/10",
        "mixture(2: normal(0, 1), -1: poisson(1)) | 1 | negative",
        "mixture(normal(0, 1)) | 9 | weight: law",
        "discrete(1: 1/2, 2) | 18 | point: weight",
        "discrete(1: 1/2, 2: 1/3) | 1 | sum to 5/6",
        "discrete() | 1 | at least one",
        "moments(m0=1) | 12 | no names",
        "moments(0, 1) | 1 | starts at m0",
        "moments(1, 2, 1) | 1 | fail at degree 1",
        "moments(1, 0, 1, 0, 1/2) | 1 | fail at degree 2",
        "moments(1, 0, 1, 0, 3, 0, 8) | 1 | fail at degree 3",
        "moments(1, 0, 1, 0, 1, 5) | 1 | fail at degree 2",
        "moments(1, exp(1), 7) | 1 | fail at degree 1",
        "sample(data) | 8 | in quotes"
      })
  void errorsNameTheCauseAndThePlace(String text, int column, String cause) {
    assertThatThrownBy(() -> Law.parse(text))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(cause)
        .hasMessageContaining("(column " + column + ")");
  }

  @Test
  void aSampleReadsItsDecimalsExactly() throws IOException {
    Path file =
        Files.writeString(folder.resolve("it's (a) \"file\".csv"), "t;U\n1;0,1\n2;0,10\n3;-0,2\n");
    Law law = Laws.sample(file, "u");
    assertThat(moments(law)).isEqualTo("[1, 0, 1/50, -1/500]");
    assertThat(law.supportSize()).hasValue(2);
    assertThat(moments(Law.parse(law.toString()))).isEqualTo(moments(law));
    assertThat(moments(Law.parse(law.toString().replace("\"u\"", "column=2"))))
        .isEqualTo(moments(law));
    assertThat(moments(Law.parse(law.toString().replace("\"u\"", "u")))).isEqualTo(moments(law));
    assertThat(moments(Laws.sample(Stream.of("0.1", "0.1", "-0.2").map(BigDecimal::new).toList())))
        .isEqualTo(moments(law));
  }

  @Test
  void aFileOfOneColumnNeedsNoName() throws IOException {
    Path file = Files.writeString(folder.resolve("one.txt"), "1\n3\n");
    assertThat(moments(Law.parse("sample(\"" + file + "\")"))).isEqualTo("[1, 2, 5, 14]");
  }

  @Test
  void onlyClassicalLawsHaveAFamily() {
    assertThat(Law.parse("2*uniform(0, 1)").family()).contains(Family.LEGENDRE);
    assertThat(Law.parse("laplace(0, 1)").family()).isEmpty();
    assertThat(Law.parse("student(4)").hasMoment(3)).isTrue();
    assertThat(Law.parse("student(4)").hasMoment(4)).isFalse();
  }
}
