package org.vwk.table.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.table.ReadOptions.DETECT;
import static org.vwk.table.internal.reader.Texts.open;
import static org.vwk.table.internal.reader.Texts.values;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.DecimalMark;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      u,y~1,1.234 @ 1.234
      u;y~1;1,234~2;0,5 @ 1.234 0.5
      u;y~0,5;1,234 @ 1.234
      u;y~1;1.234,5~2;12.000 @ 1234.5 12000
      u,y~1,"1,234.5"~2,"12,000" @ 1234.5 12000
      u,y~1,"1,234,567" @ 1234567
      u;y~1;1 234,5 @ 1234.5
      u;y~1;1'234.5 @ 1234.5
      u,y~1,+.5~2,5.~3,1.5d2~4,1E\u22122 @ 0.5 5 150 0.01
      """)
  void spellingsReadExactly(String text, String expected) {
    assertThat(values(open(text), "y")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      u;y~1;1,234 @ line 2, column "y": "1,234" may mean 1234 or 1.234
      u;y~1;1.234 @ "1.234" may mean 1.234 or 1234
      u;y~1;0,5~2;1.234 @ line 3, column "y": "1.234" may mean
      u,y~1,0.5~2,"1,234" @ --decimal-mark
      y~1,234~2,345 @ "1,234" may mean
      u;y~1;0,5~2;0.5 @ "0.5" has another decimal mark
      u,y~1,2~2,1e999999999 @ beyond the limit of 9999
      u,y~1,2~2,1e-99999999999999999999 @ beyond the limit of 9999
      u,y~1,2~2,1.2.3 @ "1.2.3" is not a decimal number
      u,y~1,2~2,1e @ "1e" is not a decimal number
      u,y~1,2~2,5% @ "5%" is not a decimal number
      u,y~1,2~2,inf @ "inf" is not a decimal number
      u,y~1,2~2,NaN @ "NaN" marks a missing value
      """)
  void doubtfulCellIsNamed(String text, String message) {
    assertThatThrownBy(() -> values(open(text), "y"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void givenMarkMakesTheOtherGroupThousands() {
    String text = "u;y~1;1,234~2;5.678";
    assertThat(values(open(text, DETECT.withDecimalMark(DecimalMark.COMMA)), "y"))
        .isEqualTo("1.234 5678");
    assertThat(values(open(text, DETECT.withDecimalMark(DecimalMark.POINT)), "y"))
        .isEqualTo("1234 5.678");
  }

  @Test
  void markCannotChangeBelowTheLinesExamined() {
    String text = "u\ty~" + "1\t1.234~".repeat(2000) + "1\t0,5";
    assertThatThrownBy(() -> values(open(text), "y")).hasMessageContaining("line 2002");
  }

  @Test
  void overlongNumberIsRefused() {
    assertThatThrownBy(() -> values(open("y~" + "7".repeat(10_001)), "y"))
        .hasMessageContaining("limit of 10000 characters");
  }

  @Test
  void valueBeyondDoublesIsOnlyReadExactly() {
    try (Table table = open("y~1e400")) {
      table.next();
      assertThat(table.decimal(0)).isEqualByComparingTo("1e400");
      assertThatThrownBy(() -> table.number(0)).hasMessageContaining("too large for a double");
    }
  }

  @ParameterizedTest
  @CsvSource({"',', .", ";, ','"})
  void queriesKeepTheirText(String separator, String mark) {
    String text =
        """
        law|quantity|degree|index|x|value
        "normal(0, 1)"|value|2||sqrt(2)|nan
        "normal(0, 1)"|moment|2|||1/3
        poisson(2)|node|3|0||0x1.8p-1
        "beta(2, 3)"|value|1||0_5|\u2212inf
        poisson(2)|alpha|1|||2_5D0
        """;
    List<String> rows = new ArrayList<>();
    try (Table table = open(text.replace("|", separator).replace("_", mark))) {
      while (table.next()) {
        rows.add(
            table.text(0)
                + " "
                + table.isMissing(3)
                + " "
                + table.numberText(4)
                + " "
                + table.numberText(5));
      }
    }
    assertThat(rows)
        .containsExactly(
            "normal(0, 1) true sqrt(2) nan",
            "normal(0, 1) true  1/3",
            "poisson(2) false  0x1.8p-1",
            "beta(2, 3) true 0.5 -inf",
            "poisson(2) true  2.5e0");
  }

  @Test
  void droppedAndEmptyRowsLeaveGapsButBlankLinesDoNot() {
    assertThat(completeRows("u,y,z~1,1,~~2,2,~3,NA,~x,4,~5,5,~,,~6,6,~7,,"))
        .isEqualTo("2 4 gap 7 gap 9 dropped 3");
    assertThat(completeRows("u~1~2~~~3~4~~")).isEqualTo("2 3 gap 6 7 dropped 2");
  }

  @Test
  void ambiguousNumberIsNeverDropped() {
    assertThatThrownBy(() -> completeRows("u;y~1;1,234")).hasMessageContaining("may mean");
  }

  private static String completeRows(String text) {
    StringBuilder lines = new StringBuilder();
    try (Table table = open(text)) {
      int[] wanted = table.hasColumn("y") ? new int[] {0, 1} : new int[] {0};
      while (table.nextComplete(wanted)) {
        lines.append(table.followsGap() ? "gap " : "").append(table.line()).append(' ');
      }
      return lines + "dropped " + table.droppedRows();
    }
  }
}
