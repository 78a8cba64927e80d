package org.wayout.host.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DelimitedTest {
  @Test
  void findsTheDelimiterPastTitlesQuotesAndDecimalCommas() {
    assertThat(Delimited.delimiter("t,a\n0,21.5\n")).isEqualTo(',');
    assertThat(Delimited.delimiter("Hall, east\nt;a\n0;21,5\n1;21,6\n")).isEqualTo(';');
    assertThat(Delimited.delimiter("Log; day 2\nt,a\n0,\"1;2\"\n1,\"1;2\"\n")).isEqualTo(',');
    assertThat(Delimited.delimiter("t\ta\n0,5\t21,5\n")).isEqualTo('\t');
    assertThat(Delimited.delimiter("sep=|\nt|a,b\n")).isEqualTo('|');
  }

  @Test
  void judgesTheDecimalMarkByTheWholeColumn() {
    assertThat(Delimited.decimalMark(List.of("1,050", "21.5"))).isEqualTo('.');
    assertThat(Delimited.decimalMark(List.of("1.050", "21,5"))).isEqualTo(',');
    assertThat(Delimited.decimalMark(List.of("990", "1,000"))).isEqualTo('.');
    assertThat(Delimited.decimalMark(List.of("21", "21,125"))).isEqualTo(',');
  }

  @Test
  void readsNumbersAsPeopleSpellThem() {
    assertThat(Delimited.number("1.234,5", ',')).isEqualTo(1234.5);
    assertThat(Delimited.number("1\u00a0234.5", '.')).isEqualTo(1234.5);
    assertThat(Delimited.number("\u2212.5E+01", '.')).isEqualTo(-5);
    assertThat(List.of("21,5", "NaN", "1f", "", "1_000"))
        .allSatisfy(cell -> assertThat(Delimited.number(cell, '.')).isNaN());
  }
}
