package org.wayout.protocol.internal.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Levels;
import org.wayout.common.internal.Measure;
import org.wayout.common.internal.ProbeId;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Stairs;
import org.wayout.common.internal.Thresholds;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

class MessagesTest {
  private static final Stamp STAMP = new Stamp("b", 1);
  private static final Aspect DOWN = new Aspect(Arrow.LEFT, Stairs.DOWN, true);

  private static Message parse(Channel channel, String json) {
    return channel.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void readsTheContractsReadingsAndIgnoresUnknownFields() {
    Message message =
        parse(
            Channel.READINGS,
            "{'boot':'a1','seq':17,'later':{'x':[1,null]},'readings':[{'sensor':'g-west',"
                + "'celsius':21.5,'rssi':-70},{'sensor':'g-east','fault':'crc','celsius':0}]}");

    assertThat(message)
        .isEqualTo(
            new Readings(
                new Stamp("a1", 17),
                List.of(
                    new Sample("g-west", new Reading.Celsius(21.5)),
                    new Sample("g-east", new Reading.Fault("crc")))));
  }

  @Test
  void writesSignsAsInTheContract() {
    Signs signs = new Signs(new Stamp("b2", 9), 10_000, false, Map.of("g-hall", DOWN), null);

    assertThat(new String(signs.payload(), StandardCharsets.UTF_8).replace('"', '\''))
        .isEqualTo(
            "{'boot':'b2','seq':9,'valid_ms':10000,'alarm':false,"
                + "'signs':{'g-hall':{'arrow':'left','stairs':'down','diverted':true}}}");
  }

  /** A node of release 0.1.0 takes its fingerprint of exactly this text. */
  @Test
  void writesWiringAsEveryNodeDoes() {
    String text =
        ("{'sensors':{'p':{'ds18b20':'28-000006c5aefc'},"
                + "'b':{'bluetooth':'A4:C1:38:00:11:22','format':'bthome','key':'%s'},"
                + "'c':{'contact':5,'normally_closed':true,'source':'panel'},"
                + "'d':{'contact':6,'source':'detector'}},"
                + "'signs':{'l':{'lamps':{'left':17,'cross':22}},"
                + "'m':{'chain':0,'position':0,'rotation':0,'intensity':8},"
                + "'n':{'chain':1,'position':2,'rotation':270,'mirrored':true,'intensity':15}},"
                + "'fault_relay':26}")
            .formatted("0a".repeat(16))
            .replace('\'', '"');
    Wiring wiring =
        Wiring.from(Json.parse(text.getBytes(StandardCharsets.UTF_8)), new SetupParts());

    assertThat(wiring.signs()).containsEntry("n", new SignWiring.Matrix(1, 2, 270, true, 15));
    assertThat(wiring.json().bytes()).asString(StandardCharsets.UTF_8).isEqualTo(text);
  }

  @Test
  void noLeaseFreezesASign() {
    var signs =
        (Signs) parse(Channel.SIGNS, "{'boot':'b','seq':1,'valid_ms':999999999,'signs':{}}");

    assertThat(signs.validMs()).isEqualTo(60_000);
  }

  @ParameterizedTest
  @MethodSource("everyKind")
  void readsBackWhatItWrites(Message message) {
    assertThat(message.channel().parse(message.payload())).isEqualTo(message);
  }

  static List<Message> everyKind() {
    Map<String, ZoneState> zones = Map.of("\"é\"", ZoneState.RISING);
    Map<String, SensorRecord> latches = Map.of("s", new SensorRecord(1, 2, 1, 1, 14, true));
    Map<String, Aspect> signs = Map.of("x", DOWN);
    var wiring =
        new Wiring(
            Map.of(
                "p", new SensorWiring.Probe(new ProbeId(0x6c5aefc)),
                "b",
                    new SensorWiring.Bluetooth(
                        "A4:C1:38:00:11:22", SensorWiring.Bluetooth.Format.BTHOME, "00".repeat(16)),
                "c", new SensorWiring.Contact(5, true, SensorWiring.Contact.Source.PANEL)),
            Map.of(
                "l", new SignWiring.Lamps(Map.of(SignWiring.Lamp.LEFT, 17)),
                "m", new SignWiring.Matrix(1, 2, 270, true, 15)),
            26);
    var way = new Fallbacks.Way(DOWN, List.of("p"));
    var fallbacks = new Fallbacks("h", List.of(new Fallbacks.Case(zones, Map.of("x", way))));
    var briefing =
        new Briefing(
            Briefing.Situation.HEAT,
            Set.of(Briefing.Flag.FAULT),
            "h",
            3,
            "m",
            zones,
            Map.of("s", 14),
            latches,
            signs,
            List.of("x"));
    Map<String, String> causes = Map.of("y", "why");
    return List.of(
        new Readings(STAMP, List.of(new Sample("c", new Reading.Contact(false))), zones, latches),
        new Signs(STAMP, 1, true, signs, briefing),
        new Status(
            STAMP, Status.Obeys.OTHER, "c", "m", 2L, signs, causes, causes, Map.of("p", 1.5)),
        new Config(STAMP, new Setup(wiring, Map.of("p", Thresholds.DEFAULT), signs, fallbacks)),
        new Memory(new Sealed("s", "{}"), "r"),
        new Recall(new Sealed("s", "{}")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{'boot':'a','seq':1,'readings':[",
        "{'boot':'a','seq':1,'readings':[]} {}",
        "{'boot':'a','seq':1}",
        "{'boot':'a','seq':-1,'readings':[]}",
        "{'boot':'a','seq':1.5,'readings':[]}",
        "{'boot':'a','seq':99999999999999999999,'readings':[]}",
        "{'boot':'a','seq':1,'seq':2,'readings':[]}",
        "{'seq':1,'readings':[]}",
        "{'boot':'a','seq':1,'readings':[{'celsius':1}]}",
        "{'boot':'a','seq':1,'readings':[],'x':[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]}"
      })
  void refusesWhatIsMalformed(String json) {
    assertThatThrownBy(() -> parse(Channel.READINGS, json)).isInstanceOf(MalformedException.class);
  }

  @Test
  void readsAndWritesSamplesOfSmokeAndCo() {
    var readings =
        (Readings)
            parse(
                Channel.READINGS,
                "{'boot':'a','seq':1,'readings':[{'sensor':'s','smoke_pct_m':12.5},"
                    + "{'sensor':'c','co_ppm':300},{'sensor':'f','co_ppm':0,'fault':'under-range'}]}");

    assertThat(readings.samples())
        .containsExactly(
            new Sample("s", new Reading.Level(Measure.SMOKE, 12.5)),
            new Sample("c", new Reading.Level(Measure.CO, 300)),
            new Sample("f", new Reading.Fault("under-range")));
    assertThat(Channel.READINGS.parse(readings.payload())).isEqualTo(readings);
  }

  @Test
  void setupCarriesLevelsAndPassesOverASensorWhoseLevelsMakeNoSense() {
    var setup =
        new Setup(
            Wiring.NONE,
            Map.of("c", Thresholds.DEFAULT.withLevels(new Levels(Measure.CO, 15, 100))),
            Map.of(),
            Fallbacks.NONE);
    String text = new String(setup.json().bytes(), StandardCharsets.UTF_8);
    assertThat(Setup.from(Json.parse(setup.json().bytes()))).isEqualTo(setup);

    for (String broken :
        List.of(text.replace("\"co\"", "\"detector\""), text.replace(":15", ":150"))) {
      Setup read = Setup.from(Json.parse(broken.getBytes(StandardCharsets.UTF_8)));
      assertThat(read.thresholds()).isEmpty();
      assertThat(read.wiring().unusable()).containsOnlyKeys("sensor \"c\"");
    }
  }
}
