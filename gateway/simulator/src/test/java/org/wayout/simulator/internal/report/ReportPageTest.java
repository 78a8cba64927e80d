package org.wayout.simulator.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportPageTest {
  @Test
  void aNameThatStartsLikeAFormulaStaysTextInCsv() {
    var table = new Table("floor", "gain").add("=1+1", -2.5).add("a,b", Double.NaN);
    assertThat(table.csv()).isEqualTo("floor,gain\r\n'=1+1,-2.5\r\n\"a,b\",\r\n");
  }

  @Test
  void numbersLineUpOnTheRightInATerminal() {
    var table = new Table("name", "people").add("a\033[2J", 1200).add("b", null);
    assertThat(table.text().lines())
        .containsExactly("name   people", "a?[2J    1200", "b           -");
  }

  @Test
  void markupInANameStaysText() {
    String name = "<b>\"x\"</b>";
    String html =
        new ReportPage(name)
            .heading(name)
            .paragraph(name)
            .foldedTable(name, new Table(name).add(name))
            .charts(Chart.bars(name, name, name, List.of(name)).series(name, 1))
            .html();
    assertThat(html).doesNotContain("<b>", "\"x\"").contains("&lt;b&gt;");
  }

  @Test
  void aMissingValueBreaksTheLine() {
    String svg =
        Chart.lines("t", "x", "y", List.of(1, 2, 3, 4)).series("s", 6, Double.NaN, 3, 0).svg();
    assertThat(svg).contains("d=\"M118 34M342 152L454 270\"").doesNotContain("NaN");
  }
}
