package org.wayout.drawings.internal.devices;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.SavedText;

class DevicesTest {
  private static final String KEY = "231d39c1d7cc1ab1aee224cd096db932";
  private static final String BUILDING =
      """
      format: 1
      id: riverside
      floors:
        - id: "01"
          map: |
            #########
            E.......E
            #########
      sensors:
        # west end
        - {id: "=1+1", floor: "01", at: [2.50, 1], node: g1}  # over the door
        - id: radio
          floor: "01"
          at: [6, 1]
          node: g1
          bluetooth: {address: "A4:C1:38:00:11:22", format: bthome, key: %s}
      signs:
        - {id: hall, floor: "01", at: [4, 1], faces: south, node: g1, lamps: {left: 17, right: 27}}
      """
          .formatted(KEY);

  private static DeviceImport.Result take(String csv) {
    return DeviceImport.of(BUILDING, csv.getBytes(UTF_8), "list.csv", false);
  }

  @Test
  void tableHoldsNoFormulaAndNoSecretAndComesBackUnchanged() {
    for (boolean decimalComma : List.of(false, true)) {
      String csv = DeviceTable.csv(BUILDING, decimalComma);
      assertThat(csv).contains("'=1+1", decimalComma ? ";2,50;" : ",2.50,").doesNotContain(KEY);
      var result = DeviceImport.of(BUILDING, csv.getBytes(UTF_8), "list.csv", true);
      assertThat(result.text()).isEqualTo(BUILDING);
      assertThat(result.summary()).isEqualTo("0 added, 0 changed, 0 removed");
    }
  }

  @Test
  void sheetReadsTheSameHoweverItWasSaved() {
    String expected =
        BUILDING.replace("signs:", "  - {id: Küche, floor: \"01\", at: [3.5, 1.25]}\nsigns:");
    String messy =
        "sep=;\r\nDevices, May;;;\r\n;;;\r\n ID ;Floor;X (m);Y (m);\r\nKüche;1;3,5;1,250;\r\n;;;\r\n";
    for (byte[] csv :
        List.of(
            "id,floor,x,y\nKüche,01,3.5,1.25".getBytes(UTF_8),
            "\uFEFFy\tx\tfloor\tid\n1.25\t3.5\t01\tKüche\n".getBytes(UTF_8),
            "id,floor,x,y\nKu\u0308che,01,3.5,1.25".getBytes(UTF_8),
            messy.getBytes(UTF_16),
            messy.getBytes(SavedText.WINDOWS))) {
      assertThat(DeviceImport.of(BUILDING, csv, "list.csv", false).text()).isEqualTo(expected);
    }
  }

  @Test
  void onlyTheColumnsGivenChangeAndAnEmptyCellClears() {
    var result = take("id,lamps left,lamps_cross,colour\nhall,,22,green\n");
    assertThat(result.text())
        .isEqualTo(BUILDING.replace("left: 17, right: 27", "right: 27, cross: 22"));
    assertThat(result.notes()).singleElement().asString().contains("\"colour\" was passed over");
  }

  @Test
  void columnsKeepTheirOrderAndLaterOnesFollow() {
    assertThat(DeviceTable.csv(BUILDING, false))
        .startsWith(
            "kind,id,floor,x,y,faces,node,ds18b20,range,matrix_position,matrix_chain,"
                + "matrix_rotation,matrix_mirrored,matrix_intensity,lamps_ahead,lamps_left,lamps_right,"
                + "lamps_back,lamps_up,lamps_down,lamps_cross,contact_pin,contact_normally,contact_source,"
                + "bluetooth_address,bluetooth_format,bluetooth_max_c,alarm_c,limit_c,rise_c_per_min,"
                + "silence_s,measures,height_mm");
    assertThat(take("id,measures,height_mm\n=1+1,Detector,\nhall,,160\n").text())
        .contains("g1, measures: detector}", "27}, height_mm: 160}");
  }

  @Test
  void replacingRemovesDevicesWithNoRow() {
    var result = DeviceImport.of(BUILDING, "id\nradio\n".getBytes(UTF_8), "list.csv", true);
    assertThat(result.removed()).isEqualTo(2);
    assertThat(result.text()).contains(KEY, "signs: []").doesNotContain("=1+1");
  }

  @Test
  void everyBadRowIsNamedByItsLine() {
    String csv =
        """
        kind,id,floor,x,y,faces,node,lamps_left
        sensor,a,01,4,0,,,
        sensor,b,01,four,1,,,
        sing,c,01,4,1,,,

        sign,d,01,5,1,north,g1,17
        sign,d,01,5,1,north,,
        """;
    assertThatThrownBy(() -> take(csv))
        .hasMessageContaining("list.csv:2: sensor \"a\" at 4,0 is inside a wall")
        .hasMessageContaining("list.csv:3: x is \"four\"")
        .hasMessageContaining("list.csv:4: the kind is \"sing\"; did you mean \"sign\"?")
        .hasMessageMatching("(?s).*list.csv:6: [^\n]*17.*")
        .hasMessageContaining("list.csv:7: sign \"d\" is also on line 6");
    assertThatThrownBy(() -> take("id,floor,x,y\na,01,3,5,1\n"))
        .hasMessageContaining("list.csv:2: this row has more cells");
    assertThatThrownBy(() -> take("id,x\n\"a,1\n")).hasMessageContaining("list.csv:2: a quote");
    assertThatThrownBy(() -> take("PK\3\4")).hasMessageContaining("save the sheet as CSV");
  }

  @Test
  void levelsComeBackAsTheyWent() {
    String text =
        take(
"""
id,floor,x,y,measures,warn_pct_m,alarm_pct_m,warn_ppm,alarm_ppm
s,01,3,1,Smoke,0.5,6,,
c,01,3,1,CO,,,50,1000
""")
            .text();

    assertThat(text)
        .contains(
            "measures: smoke, warn_pct_m: 0.5, alarm_pct_m: 6}",
            "measures: co, warn_ppm: 50, alarm_ppm: 1000}");
    for (boolean decimalComma : List.of(false, true)) {
      assertThat(take(DeviceTable.csv(text, decimalComma)).text()).isEqualTo(text);
    }
  }

  @Test
  void thousandsOfPpmAreNotTakenForOne() {
    for (String cell : List.of("1,000", "1.000")) {
      assertThatThrownBy(() -> take("id;floor;x;y;measures;alarm_ppm\nc;01;3;1;co;" + cell))
          .hasMessageContaining(
              "list.csv:2: alarm_ppm is \"" + cell + "\", which may be thousands");
    }
  }
}
