package org.wayout.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Reading;
import org.wayout.common.internal.ZoneState;
import org.wayout.common.internal.hazard.SensorRecord;
import org.wayout.planner.internal.Planner;
import org.wayout.protocol.internal.message.Fallbacks;
import org.wayout.protocol.internal.message.Sample;

class KnownHazardTest {
  private static final String FILE =
      """
      format: 1
      id: b
      floors:
        - id: G
          map: |
            ###########
            E.........E
            ###########
      sensors:
        - {id: west, floor: G, at: [1, 1], range: 2, node: n}
        - {id: east, floor: G, at: [9, 1], range: 2, node: n}
      signs:
        - {id: hall, floor: G, at: [4, 1], faces: south, node: n}
      """;
  private static final Closure WEST_DOOR = new Closure("door", "G:0,1", "G:0,1", "");
  private static final SensorRecord LATCHED = SensorRecord.EMPTY.raised(ZoneState.ALARM);

  private final List<Event> events = new ArrayList<>();
  private KnownHazard known = start(FILE, null);

  private static Planner planner(String file) {
    return new Planner(BuildingFile.read(file).building("b.yaml"), 0);
  }

  private KnownHazard start(String file, byte @Nullable [] stored) {
    var started = new KnownHazard(planner(file), stored, 0, events);
    started.step(0);
    return started;
  }

  private void west(double celsius) {
    known.read(0, 0, new Sample("west", new Reading.Celsius(celsius)));
    known.step(0);
  }

  private Arrow arrow() {
    known.step(0);
    return known.planner().aspect(0).arrow();
  }

  private Arrow normalArrow() {
    return known.setup(known.devices().node("n"), Fallbacks.NONE).normal().get("hall").arrow();
  }

  @Test
  void storesOnlyWhatHasChanged() {
    west(20);
    assertThat(known.takeStore()).isNull();
    west(70);
    known = start(FILE, known.takeStore());
    assertThat(known.fire()).isTrue();
    assertThat(known.alarm()).isFalse();
    assertThat(known.takeStore()).isNotNull();
    west(71);
    assertThat(known.takeStore()).isNull();
    known.ledger().close(WEST_DOOR);
    west(20);
    assertThat(known.takeStore()).isNotNull();
    assertThat(known.fire()).isFalse();
  }

  @Test
  void aChangeOfZoneIsToldAndChangesTheFireThatFallbacksAreFor() {
    KnownFire calm = known.knownFire();
    assertThat(known.value(0)).isNull();
    west(70);
    assertThat(known.anyClosed()).isFalse();
    west(110);
    assertThat(known.anyClosed()).isTrue();
    assertThat(known.knownFire().worseThan(calm)).containsExactly("west");
    assertThat(events)
        .contains(new Event.ZoneChanged("west", ZoneState.CLOSED, false, 110.0))
        .noneMatch(Event.ClosuresChanged.class::isInstance);
  }

  @Test
  void aRealDangerIsNamedByWhatWasMeasured() {
    known = start(FILE.replace("id: east,", "id: east, measures: detector,"), null);
    known.merge("east", LATCHED);
    known.step(0);
    assertThat(known.realDanger()).isEqualTo("a real alarm");

    west(70);
    assertThat(known.realDanger()).isEqualTo("real heat");
  }

  @Test
  void aFaultsCauseLastsUntilAGoodReading() {
    known.read(0, 0, new Sample("west", new Reading.Fault("crc")));
    assertThat(known.faultCause("west")).isEqualTo("crc");
    west(20);
    assertThat(known.faultCause("west")).isNull();
  }

  @Test
  void anotherGatewaysLedgerBringsLatchesClosuresAndResets() {
    var other = new Ledger();
    other.put("west", LATCHED);
    other.close(WEST_DOOR);
    known.merge(other);
    known.step(0);
    assertThat(known.alarm()).isTrue();
    assertThat(events)
        .contains(new Event.ClosuresChanged(List.of(WEST_DOOR)))
        .noneMatch(Event.Noted.class::isInstance);
    known.merge("west", LATCHED.cleared());
    assertThat(events).contains(new Event.Noted("sensor \"west\" was reset at another gateway"));
  }

  @Test
  void aLatchOutlivesItsSensorsAbsenceFromTheFile() {
    known.merge("west", LATCHED);
    known.step(0);
    known.reload(0, planner(FILE.replace("west", "door")));
    assertThat(arrow()).isEqualTo(Arrow.LEFT);
    assertThat(known.planner().alarm()).isTrue();
    known.reload(0, planner(FILE));
    assertThat(arrow()).isEqualTo(Arrow.RIGHT);
    known.reload(0, planner(FILE.replace("west", "door")));
    known.reset("west");
    known.step(0);
    assertThat(known.fire()).isFalse();
    assertThat(known.planner().alarm()).isFalse();
  }

  @Test
  void aReloadKeepsUnlatchedHeatOfTheSensorsThatStay() {
    west(70);
    known.takeStore();
    known.reload(0, planner(FILE));
    assertThat(known.fire()).isTrue();
    assertThat(arrow()).isEqualTo(Arrow.RIGHT);
    known.reload(0, planner(FILE.replace("west", "door")));
    assertThat(start(FILE, known.takeStore()).fire()).isFalse();
  }

  @Test
  void closuresArePartOfTheNormalRoutesUntilTheyAreReopened() {
    known.ledger().close(WEST_DOOR);
    assertThat(normalArrow()).isEqualTo(Arrow.LEFT);
    assertThat(arrow()).isEqualTo(Arrow.RIGHT);
    known.noteCalm();
    assertThat(normalArrow()).isEqualTo(Arrow.RIGHT);
    assertThat(known.anyClosed()).isTrue();
    known.ledger().reopen("door");
    assertThat(arrow()).isEqualTo(Arrow.LEFT);
    assertThat(normalArrow()).isEqualTo(Arrow.LEFT);
    assertThat(events).endsWith(new Event.ClosuresChanged(List.of()));
  }

  @Test
  void aPassableClosureGivesWayToAFire() {
    known.ledger().close(new Closure("paint", "G:0,1", "G:0,1", "", true));
    assertThat(arrow()).isEqualTo(Arrow.RIGHT);
    known.merge("east", LATCHED);
    assertThat(arrow()).isEqualTo(Arrow.LEFT);
  }

  @Test
  void aClosureThatFitsNoFloorIsListedWhileItLasts() {
    known.ledger().close(new Closure("wall", "G:0,0", "G:3,0", ""));
    known.step(0);
    assertThat(known.misplacedClosures().get("wall")).contains("no floor to close");
    known.ledger().reopen("wall");
    known.step(0);
    assertThat(known.misplacedClosures()).isEmpty();
  }
}
