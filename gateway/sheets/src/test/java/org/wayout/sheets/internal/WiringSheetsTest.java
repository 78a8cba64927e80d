package org.wayout.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.building.Building;
import org.xml.sax.InputSource;

class WiringSheetsTest {
  private static WiringSheets sheets(String devices) {
    Building building =
        BuildingFile.read(
                "format: 1\nid: t\nfloors:\n  - id: G\n    map: E"
                    + ".".repeat(79)
                    + "\n"
                    + devices)
            .building("test.yaml");
    return new WiringSheets(building, building.nodeIds());
  }

  private static NodeSheet sheet(String devices) {
    return sheets(devices).sheets().get(0);
  }

  private static String sign(String id, int x, String wiring) {
    return "  - {id: %s, floor: G, at: [%s, 0], faces: west, node: n, %s}\n"
        .formatted(id, x, wiring);
  }

  @Test
  void positionsAreThoseOfThePinoutCommand() {
    // GPIO 0 to 27, read off GPIO Zero's table for header J8.
    assertThat(IntStream.range(0, 28).map(bcm -> HeaderPin.gpio(bcm).number()))
        .containsExactly(
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15,
            16, 18, 22, 37, 13);
    assertThat(positionsOf("GND")).containsExactly(6, 9, 14, 20, 25, 30, 34, 39);
    assertThat(positionsOf("5V")).containsExactly(2, 4);
    assertThat(positionsOf("3V3")).containsExactly(1, 17);
  }

  private static IntStream positionsOf(String signal) {
    return IntStream.rangeClosed(1, 40).filter(n -> new HeaderPin(n).signal().equals(signal));
  }

  @Test
  void aSignStaysOnOneDriverAndTheRelayTakesTheNextChannel() {
    NodeSheet sheet =
        sheet(
            "nodes: [{id: n, fault_relay: 26}]\nsigns:\n"
                + sign("a", 1, "lamps: {ahead: 5, left: 6, right: 12, back: 13, cross: 16}")
                + sign("b", 2, "lamps: {ahead: 17, left: 18, right: 19, cross: 20}"));
    assertThat(sheet.pins())
        .contains(
            new NodeSheet.Pin(36, "GPIO16", "U1 IN5 (5)", "cross, a"),
            new NodeSheet.Pin(11, "GPIO17", "U2 IN1 (1)", "ahead, b"),
            new NodeSheet.Pin(37, "GPIO26", "U2 IN5 (5)", "fault relay"));
    // The Pi's 1,250 mA at 5.1 V through its converter, nine lamps and the relay.
    assertThat(sheet.supplyMa()).isEqualTo(625 + 9 * 40 + 40);
  }

  @Test
  void twoChainsShareDataAndClockButNotTheirSelect() {
    NodeSheet sheet =
        sheet(
            "signs:\n"
                + sign("a", 1, "matrix: {position: 0}")
                + sign("b", 2, "matrix: {position: 0, chain: 1}"));
    assertThat(sheet.pins().stream().map(NodeSheet.Pin::pin))
        .containsExactly(6, 19, 23, 24, 25, 26);
    assertThat(sheet.html()).doesNotContain("unused input");
  }

  @Test
  void whatCannotBeBuiltAsWrittenIsAWarning() {
    NodeSheet sheet =
        sheet(
            "sensors: [{id: s, floor: G, at: [1, 0], node: n}]\nsigns:\n"
                + sign("a", 1, "matrix: {position: 0}")
                + sign("b", 41, "matrix: {position: 8}"));
    assertThat(String.join("\n", sheet.warnings()))
        .contains(
            "about 40 m of cable, over the limit of 10 m",
            "9 devices, over the limit of 8",
            "skips a position",
            "\"s\" has no wiring");
  }

  @Test
  void theRunFromTheNodeCountsAndChoosesThePullUp() {
    String probe = "sensors: [{id: s, floor: G, at: [70, 0], node: n, ds18b20: 28-000006c5aefc}]\n";
    assertThat(sheet(probe).html()).contains("4.7 kΩ, then DQ");
    NodeSheet placed = sheet(probe + "places: [{id: n, floor: G, at: [1, 0]}]");
    assertThat(placed.html()).contains("2.2 kΩ, then DQ");
    assertThat(placed.warnings()).singleElement().asString().contains("about 69 m");
  }

  @Test
  void idsStayTextAndKeysStaySecret() throws Exception {
    String key = "231d39c1d7cc1ab1aee224cd096db932";
    WiringSheets sheets =
        sheets(
            """
            sensors:
              - {id: "<b>&%s", floor: G, at: [1, 0], node: "../<b>",
                 bluetooth: {address: "54:48:E6:8F:80:A5", format: bthome, key: %s}}
            """
                .formatted("%s", key));
    assertThat(sheets.html())
        .contains("&lt;b&gt;&amp;%s")
        .doesNotContain("<b>")
        .doesNotContainIgnoringCase(key);
    assertThat(sheets.diagrams()).containsKey("header_..%2F%3Cb%3E.svg");
    for (String svg : sheets.diagrams().values()) {
      var parsed =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)));
      assertThat(parsed.getElementsByTagName("b").getLength()).isZero();
    }
  }
}
