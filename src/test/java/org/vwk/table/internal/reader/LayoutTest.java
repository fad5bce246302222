package org.vwk.table.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vwk.table.ReadOptions.DETECT;
import static org.vwk.table.internal.reader.Texts.open;
import static org.vwk.table.internal.reader.Texts.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vwk.arithmetic.RefusedException;
import org.vwk.table.DecimalMark;
import org.vwk.table.Separator;

class LayoutTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "u,y~1,2.5~3,-4",
        "u,y\r1,2.5\r3,-4\r",
        "u,y\r\r\n1,2.5\r\r\n3,-4\r\r\n",
        "u;y~1;2,5~3;-4~",
        "u;y~1,5;2,5~3,5;-4~",
        "u\ty~1\t2,5~3\t-4",
        "u|y~1|2.5~3|-4",
        "  u \t y~  1   2.5~ 3\t -4  ",
        "u y~1,5 2,5~3,5 -4",
        "u,\ty~1,\t2.5~3,\t-4",
        "\"u\",\"y\"~\"1\",\"2,5\"~\"3\",\"-4\"",
        "\"u\" , \"y\"~\"a, b\" , \"2.5\"~\"c\" , \"-4\"",
        "\"u~(V)\",y~\"a~b\",2.5~c,-4",
        "sep=;~u;y~1;2,5~3;-4",
        "Run 7, March~~u,y~1,2.5~3,-4",
        "Title,,~,,~u,y,~1,2.5,~,,~3,-4,~,,",
        "\"Unclosed title~u,y~1,2.5~3,-4",
        "Rate,1000~Operator,Ann~u,y~1,2.5~3,-4",
        "2024~u,y~1,2.5~3,-4",
        "Rate,1000~id,y,z~a,2.5,1~b,-4,1",
        "# note, 1~u,y~# more, 2~1,2.5~#end~3,-4",
        "# u y~1 2.5~3 -4",
        "#u,y~1,2.5~3,-4",
        "id,y~#1,2.5~#2,-4",
        "u,y~#N/A,2.5~3,-4",
        "u,y~oops,2.5~3,-4",
        " U , Y ~1,2.5~3,-4",
        ",y~0,2.5~1,-4",
        "time,y~2024-01-01 10:00,2.5~2024-01-01 10:01,-4",
        "time (s)   y~1 2.5~3 -4",
        "Data: 2 rows~B0 1.5 2.5~R 0.99~~Data: u y~1 2.5~3 -4",
        "y~2,5~-4",
        "My data~y~2.5~-4~~",
        "y~~2.5~~-4~~",
        "y;~2,5;~-4;",
        "u,y~1,25D-1~3,\u22124"
      })
  void everyFormGivesTheSameColumn(String text) {
    assertThat(values(open(text), "y")).isEqualTo("2.5 -4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2.5~3,-4", "1;2,5~3;-4", "1 2.5~3 -4", "Title~1,2.5~3,-4", "sep=;~1;2,5~3;-4",
        "a,2.5~b,-4", "NA,2.5~3,-4", "1,2.5,7~3,-4,", "Run 5 of 7~1 2.5~3 -4", "1,5 2,5~3,5 -4"
      })
  void withoutHeaderColumnsGoByNumber(String text) {
    assertThat(values(open(text), "2")).isEqualTo("2.5 -4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      u,y~1,2~3,4,5~6,7          @ y @ line 3: the row has 3 cells
      u,y~1,5,2,5~3,5,4,5        @ y @ line 2: the row has 4 cells
      u y z~1 2 3~4 6~7 8 9      @ y @ line 3: the row "4 6" fills 2 of 3
      u,y~1,2~3,"4~5,6           @ y @ line 3: a quote is not closed
      u,y~1,2~3,"4"5~5,6         @ y @ line 3: a quote is not closed
      1,5~2,5                    @ 1 @ line 1: the comma in "1,5"
      Title~~1,5~2,5             @ 1 @ line 3: the comma in "1,5"
      Voltage, V~1,5~2,5         @ 1 @ line 2: the comma in "1,5"
      u~1 234,5~2 345,5          @ 1 @ line 1: "u" may be a title
      oops,2.5~3,4~5,6           @ 2 @ line 1: "oops,2.5" may be the header
      1.5x~2~3                   @ 1 @ line 1: "1.5x" may be the header
      ,0,1~0,1.5,2~1,2.5,3       @ 2 @ line 1: ",0,1" may be the header
      u~oops~1~2                 @ 1 @ line 1: "u" may be a title
      u,y~a,1~bad,bad~2,3~4,5    @ 2 @ line 2: "a,1" may be a title
      u,y~V,m~1,2~3,4            @ y @ --header-line 1
      u,y~NA,NA~1,2~3,4          @ y @ line 2, column "y": "NA" marks a missing value
      u~1~~2~3                   @ u @ line 3, column "u": the cell is empty
      u~1~""~2                   @ u @ line 3, column "u": the cell is empty
      u,y~oops~1,2.5~3,4         @ 2 @ line 1: "u,y" may be a title
      u,y,z~1,2,~1,5,2,~3,4,     @ y @ line 3: the row has 4 cells, but others have 3
      NA~1~2                     @ 1 @ line 1, column 1: "NA"
      7~1,2.5~3,4.5              @ 2 @ line 1, column 2: the cell is empty
      1,2.5~u,y~3,4.5~5,6        @ 2 @ line 2, column 2: "y" is not a decimal number
      u,y~1,2~3,4~Total,6        @ y @ line 4, column "y": a row that starts with "Total"
      u,y~1,2~#3,4~5,6           @ y @ line 3, column "y": a row that starts with "#3"
      Title~~u,y~1,2~~3,         @ y @ data.csv, line 6, column "y": the cell is empty
      input,output~1,2           @ ouptut @ did you mean "output"? The columns are "input", "output".
      ab,AB~1,2                  @ Ab @ fits both column 1 and column 2
      u,y~1,2                    @ 3 @ numbered from 1 to 2
      1.5,2~3,4                  @ y @ It has no header
      {"u": 1}~{"u": 2}          @ u @ holds JSON
      """)
  void doubtIsRefusedWithItsPlace(String text, String column, String message) {
    assertThatThrownBy(() -> values(open(text), column))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(values(open("1,5~2,5", DETECT.withSeparator(Separator.COMMA)), "1"))
        .isEqualTo("1 2");
    assertThat(values(open("1,5~2,5", DETECT.withDecimalMark(DecimalMark.COMMA)), "1"))
        .isEqualTo("1.5 2.5");
    assertThat(values(open("t,400~1,2.5", DETECT.withHeaderLine(1)), "400")).isEqualTo("2.5");
    assertThat(values(open("oops,2.5~3,4", DETECT.withHeaderLine(0)), "2")).isEqualTo("2.5 4");
  }

  @Test
  void exactNameWinsOverAnotherCase() {
    assertThat(values(open("u,U~1,2"), "U")).isEqualTo("2");
  }

  @Test
  void headerDecidesWhetherCommasSeparate() {
    assertThat(values(open("u,y~1,5~2,7"), "u")).isEqualTo("1 2");
    assertThat(values(open("u~1,5~2,7"), "u")).isEqualTo("1.5 2.7");
    assertThat(values(open("Input voltage~1,5~2"), "input voltage")).isEqualTo("1.5 2");
  }
}
