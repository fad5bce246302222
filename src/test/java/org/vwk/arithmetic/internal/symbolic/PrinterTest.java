package org.vwk.arithmetic.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrinterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b + a                           |          | a+b
          a^2 - b^2                       |          | (a+b)*(a-b)
          b - a                           |          | b-a
          -a - b                          |          | -(a+b)
          -a                              |          | -a
          -2*a*b/3                        |          | -2*a*b/3
          1/a                             |          | 1/a
          1/(2*a*b)                       |          | 1/(2*a*b)
          (a + 1)/b                       |          | (a+1)/b
          (a + 1)^2                       |          | (a+1)^2
          b^2*a^3*(a + 1)                 |          | a^3*b^2*(a+1)
          1 + b + a + b^2 + a*b + a^2     |          | a^2+a*b+b^2+a+b+1
          3*b^2 + 2*a + 5                 |          | 3*b^2+2*a+5
          1 - 2*p                         |          | 1-2*p
          2*p - 1                         |          | 2*p-1
          1 - a - b                       |          | 1-a-b
          (1 - p)^2                       |          | (p-1)^2
          (1 - p)^2                       | 1 - p    | (1-p)^2
          p - 1                           | 1 - p    | -(1-p)
          1 - p                           | p - 1    | -(p-1)
          -(a - 1)*(b - 1)                |          | (1-a)*(b-1)
          -(a + 1)*(b - 1)                |          | (1-b)*(a+1)
          (b - a)*(b + 2)                 |          | (b+2)*(b-a)
          (b - a)^2                       |          | (a-b)^2
          a                               | -a       | a
          sqrt(a)                         |          | sqrt(a)
          sqrt(-a)                        |          | sqrt(-a)
          -sqrt(a)                        |          | -sqrt(a)
          sqrt(8*a^3)                     |          | 2*a*sqrt(2*a)
          sqrt(a/2)                       |          | sqrt(a/2)
          sqrt(3*a)/6                     |          | sqrt(a/3)/2
          1/sqrt(a)                       |          | 1/sqrt(a)
          1/sqrt(2*a)                     |          | 1/sqrt(2*a)
          sqrt(a/b)                       | a, b     | sqrt(a/b)
          sqrt(2)*a/2                     |          | a*sqrt(2)/2
          sqrt(a^2)                       |          | sqrt(a^2)
          sqrt(a^2)                       | a        | a
          sqrt(a^2)                       | -a       | -a
          sqrt(a^2)/a                     |          | a/sqrt(a^2)
          a*sqrt(a^2)                     |          | a*sqrt(a^2)
          1/sqrt(a^2)                     |          | 1/sqrt(a^2)
          sqrt(a*b)/a                     |          | sqrt(a*b)/a
          1/sqrt(-a)                      |          | 1/sqrt(-a)
          sqrt(a) - a - sqrt(a*b)         | a, b     | -a + sqrt(a) - sqrt(a*b)
          sqrt(b) + a^2*b^2*c^2*d         |          | a^2*b^2*c^2*d + sqrt(b)
          (sqrt(a) + 1)*(sqrt(a) - 1) - a |          | -1
          """)
  void valuesReadAsInATextbook(String expression, String positive, String expected) {
    assertThat(Workbench.assuming(positive).text(expression)).isEqualTo(expected);
  }

  @Test
  void aMessageCutsAFormulaAtSixtyCharacters() {
    Workbench bench = new Workbench();
    String sixty = "a".repeat(60);
    assertThat(bench.field.brief(bench.field.symbol(sixty))).isEqualTo(sixty);
    assertThat(bench.field.brief(bench.field.symbol(sixty + "b"))).isEqualTo(sixty + "...");
  }
}
