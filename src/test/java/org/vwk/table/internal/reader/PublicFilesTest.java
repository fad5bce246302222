package org.vwk.table.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vwk.PublicData;

class PublicFilesTest {
  @ParameterizedTest
  @CsvSource({
    "concrete.csv, strength, 9, 1, 1030",
    "sru.csv, time, 1, 1, 10081",
    "cascaded-tanks.csv, yEst, 3, 1, 1024",
    "fremtpl2-severity.csv, ClaimAmount, 2, 1, 4000",
    "gas-turbine/gt_2011.csv, NOX, 11, 1, 7411",
    "gas-turbine/gt_2012.csv, CO, 10, 1, 7628",
    "gas-turbine/gt_2013.csv, AT, 1, 1, 7152",
    "gas-turbine/gt_2014.csv, CO, 10, 1, 7158",
    "gas-turbine/gt_2015.csv, CO, 10, 1, 7384",
    "nist/Filip.dat, x, 2, 60, 82",
    "nist/Norris.dat, y, 1, 60, 36",
    "nist/Pontius.dat, y, 1, 60, 40",
    "nist/Wampler1.dat, x, 2, 60, 21",
    "nist/Wampler2.dat, y, 1, 60, 21",
    "nist/Wampler3.dat, y, 1, 60, 21",
    "nist/Wampler4.dat, y, 1, 60, 21",
    "nist/Wampler5.dat, y, 1, 60, 21"
  })
  void readsAsItsOwnerSavedIt(String name, String column, int number, int headerLine, int rows)
      throws IOException {
    Path file = PublicData.file(name);
    List<BigDecimal> expected =
        Files.readAllLines(file).stream()
            .skip(headerLine)
            .filter(line -> !line.isBlank())
            .map(line -> new BigDecimal(line.strip().split("[, ]+")[number - 1]))
            .toList();

    assertThat(Table.readColumn(file, column)).hasSize(rows).isEqualTo(expected);
    assertThat(Table.readColumn(file, Integer.toString(number))).isEqualTo(expected);
  }
}
