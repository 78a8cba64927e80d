package org.wayout.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.simulator.internal.replay.Corridor.AS_FOUND;
import static org.wayout.simulator.internal.replay.Corridor.columns;
import static org.wayout.simulator.internal.replay.Corridor.read;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.InputException;
import org.wayout.simulator.internal.replay.Recording.Channel;

class DatabaseExportTest {
  /** Writes {@code @0}, {@code @1} and {@code @2} as dates half a minute apart. */
  private static String dated(String table) {
    return table
        .replace("@0", "2026-03-14T09:00:00Z")
        .replace("@1", "2026-03-14T09:00:30Z")
        .replace("@2", "2026-03-14T09:01:00Z");
  }

  private static void assertTheUsualSeries(Recording recording) {
    Channel a = recording.channels().get(0);
    assertThat(a.sensor()).isZero();
    assertThat(a.samplesMs()).containsExactly(0, 30_000, 60_000);
    assertThat(a.samples()).containsExactly(20, 22.5, 25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensor;Zeit;Wert\nb;0;19\nb;60;19\na;0;20\na;30;22,5\na;60;25\n",
        "id,where,ts,celsius\n3,a,@2,25\n1,a,@0,20\n4,b,@0,19\n2,a,@1,22.5\n2,a,@1,22.5\n",
        "time,device,humidity,temperature,battery\n0,a,40,20,99\n1,b,40,19,99\n30,a,41,22.5,99\n60,a,41,25,99\n",
        "time,sensor,value,unit\n0,a,68,°F\n0,a,40,%\n0,b,19,°C\n30,a,72.5,°F\n30,a,40,%\n60,a,77,°F\n",
        "time,topic,payload\n0,site/a/temp,20\n0,site/a/battery,99\n30,site/a/temp,22.5\n60,site/a/temp,25\n",
        """
        entity_id,state,last_changed
        binary_sensor.door,off,@0
        sensor.a_battery,99,@0
        sensor.a_temperature,20,@0
        sensor.a_temperature,22.5,@1
        sensor.a_temperature,25,@2
        """,
        """
        state_id,entity_id,state,last_changed_ts,last_updated_ts
        7,sensor.a,20,,1773478800.25
        8,sensor.a,22.5,,1773478830.25
        9,sensor.a,25,,1773478860.25
        """,
        """
        #group,false,false,true,true,false,false,true,true
        #datatype,string,long,dateTime:RFC3339,dateTime:RFC3339,dateTime:RFC3339,boolean,string,string
        #default,_result,,,,,,,
        ,result,table,_start,_stop,_time,_value,_field,sensor
        ,,0,@0,@2,@0,false,active,smoke
        ,,0,@0,@2,@2,true,active,smoke

        #group,false,false,true,true,true,false,false
        #datatype,string,long,string,string,string,dateTime:RFC3339,double
        #default,_result,,,,,,
        ,result,table,_field,floor,sensor,_time,_value
        ,,1,humidity,G,a,@0,40
        ,,1,humidity,G,a,@1,41
        ,,2,temperature,G,a,@0,20
        ,,2,temperature,G,a,@1,22.5
        ,,2,temperature,G,a,@2,25
        """,
        "name,time,b\nair,1773478800000000000,19\nname,time,a\nair,1773478800000000000,20\nair,1773478830000000000,22.5\nair,1773478860000000000,25\n",
        "name,tags,time,mean\nair,\"floor=G,sensor=a\",@0,20\nair,\"floor=G,sensor=a\",@1,22.5\nair,\"floor=G,sensor=a\",@2,25\nair,\"floor=G,sensor=b\",@0,19\n",
        "sep=,\n\"Time\",\"air.mean {sensor: a}\",\"air.mean {sensor: b}\"\n2026-03-14 09:00:00,20 °C,\n2026-03-14 09:00:01,,19 °C\n2026-03-14 09:00:30,22.5 °C,undefined\n2026-03-14 09:00:31,null,19 °C\n2026-03-14 09:01:00,25 °C,\n",
        "Series;Time;Value\nb;@0;19\na;@0;20\na;@1;22.5\na;@2;25\n",
        """
        metric,timestamp,value
        humidity{sensor="a"},1773478800000,40
        air_fahrenheit{sensor="a"},1773478800000,68
        air_fahrenheit{sensor="a"},1773478830000,72.5
        air_fahrenheit{sensor="a"},1773478860000,77
        """,
        "__name__,job,sensor,clock,value\nair,n,a,1773478800,20\nair,n,a,1773478830,22.5\nair,n,a,1773478860,25\n",
        """
                 taken          | sensor_id | reading
        ------------------------+-----------+---------
         2026-03-14 09:00:00+00 | smoke     | f
         2026-03-14 09:00:00+00 | a         |      20
         2026-03-14 09:00:30+00 | a         |    22.5
         2026-03-14 09:01:00+00 | a         |      25
        (4 rows)
        """,
        """
        +---------------------+--------+-------+
        | created_at          | sensor | value |
        +---------------------+--------+-------+
        | 2026-03-14 09:00:00 | a      |    20 |
        | 2026-03-14 09:00:30 | a      |  22.5 |
        | 2026-03-14 09:01:00 | a      |    25 |
        +---------------------+--------+-------+
        3 rows in set (0.00 sec)
        """,
        "time,a\n2026-03-14 09:00:00 +0100 CET,20\n2026-03-14 08:00:30.000 UTC,22.5\n2026-03-14 08:01:00 +0000 UTC,25\n",
        "timestamp_ms,a\n1773478800000,20\n1773478830000,22.5\n1773478860000,25\n",
        "time,a\n1773478800000000,20\n1773478830000000,22.5\n1773478860000000,25\n",
        "time,a\n1.7734788e18,20\n1.77347883e18,22.5\n1.77347886e18,25\n",
        "time (µs),a\n0,20\n30000000,22.5\n60000000,25\n",
        "id,time,sensor,value\n6f1c,0,a,20\n90ab,30,a,22.5\n2d7e,60,a,25\n",
        "time,a\n０,20\n30,２２．５\n60,25\n",
        "time,a,remark\n0,20,\n30,22.5,b\n60,25,\n"
      })
  void readsTheSameSeriesHoweverItWasExported(String table) {
    assertTheUsualSeries(read(dated(table), AS_FOUND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN,NaN", ",", "#N/A,#N/A", "NULL,NULL", "-,-", "0,0", "-9999,-9999"})
  void paddingOfAnyLengthIsLeftOut(String padding) {
    assertTheUsualSeries(
        read("t,a\n0,20\n30,22.5\n60,25\n" + (padding + "\n").repeat(700), AS_FOUND));
  }

  @Test
  void paddingMayComeFirstOrBetween() {
    String padding = "NaN,NaN,7\n".repeat(40);
    assertTheUsualSeries(
        read("t,a,x\n" + padding + "0,20\n30,22.5\n" + padding + "60,25\n", AS_FOUND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"17+T2", "17+Kitchen+T2"})
  void labelsAndAHeadingChooseASeries(String chosen) {
    String table =
        "time,mote_id,room,T1,T2\n0,17,Kitchen,1,20\n0,18,Hall,1,9\n30,17,Kitchen,1,22.5\n60,17,Kitchen,1,25\n";
    assertTheUsualSeries(read(table, columns("a", chosen)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "t,sensor,value/0,p,20/0,q,20/1,p,90 -> value -> mix 2 series under \"sensor\", such as \"p\" and \"q\"; choose one, as in --column \"a=p+value\"",
        "t,what,value/0,p,20/1,q,20/2,p,90/3,q,20 -> value -> mix 2 series under \"what\"",
        "t,logger,a/0,p,20/1,q,20/2,p,90/3,q,20 -> a -> mix 2 series under \"logger\"",
        "_time,what,_value/0,p,20/1,p,20/2,p,90/3,p,90/4,p,90/2.5,q,20 -> _value -> mix 2 series under \"what\"",
        "t,sensor/0,a/1,a -> a -> no column has readings",
        "t,sensor,x,y/0,p,20,21/1,p,20,21 -> p -> have values under \"x\", \"y\"",
        "t,sensor,value/0,probe,20/1,probe,20 -> prove -> did you mean \"probe\"?",
        "t,sensor,smoke_pct_m/0,a,20/1,a,21 -> a -> is smoke",
        "t,sensor,value,unit/0,a,20,ppm/1,a,21,ppm -> a -> is CO"
      })
  void neverMixesSeries(String rows, String chosen, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), columns("a", chosen)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anotherSensorsRowIsNeitherAFaultNorASample() {
    var table = new StringBuilder("t,sensor,value\n");
    for (int t = 0; t <= 300; t++) {
      table.append(t + ",b,20\n").append(t % 60 == 0 ? t + ",a," + (t < 120 ? 20 : 70) + "\n" : "");
    }
    Recording recording = read(table.toString(), AS_FOUND);

    assertThat(events(recording)).containsExactly("120 a ALARM", "240 a ALARM latched");
    assertThat(recording.channels().get(0).values()).hasSize(301).doesNotContain(Double.NaN);
  }

  @Test
  void saysWhichRowsAreLeftOut() {
    assertThat(read("t,sensor,value\nsoon,a,20\n0,a,20\n0,wset,90\n1,a,20\n", AS_FOUND).notes())
        .contains("line 2 has no time and is left out")
        .anyMatch(note -> note.startsWith("no sensor takes the rows of \"wset\""));
  }

  @Test
  void aSensorThatStopsInALongTableIsLost() {
    Recording recording =
        read("t,sensor,value\n0,a,20\n10,a,70\n0,b,20\n30,b,20\n60,b,20\n", AS_FOUND);

    assertThat(events(recording)).containsExactly("10 a ALARM", "40 a CLOSED latched lost");
    assertThat(recording.notes())
        .anyMatch(note -> note.startsWith("\"a\" falls silent after 10 s"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "entity_id,state,last_changed\nsensor.a,20,0\nbinary_sensor.smoke,on,100\n",
        "entity_id,state,last_changed\nbinary_sensor.smoke,off,0\nbinary_sensor.smoke,on,100\nsensor.a,20,900000000\n",
        "time,sensor,value\n0,smoke,f\n7,smoke,f\n100,smoke,t\n900,x,1\n",
        "time,smoke\n0,off\n100,on\n"
      })
  void aDetectorThatSaysOnOnceLatchesAndIsNotLost(String table) {
    assertThat(events(read(table, AS_FOUND)))
        .containsExactly("100 smoke ALARM", "102 smoke ALARM latched");
  }

  @Test
  void unavailableIsAFaultUntilTheNextValue() {
    String history =
        "entity_id,state,last_changed\nsensor.a,unknown,0\nsensor.a,20,5\nsensor.a,unavailable,1000\nsensor.a,21,2000\n";
    assertThat(events(read(history, AS_FOUND)))
        .containsExactly("1020 a FAULT lost", "2000 a NORMAL");
  }

  @Test
  void aRiseAfterHoursOfNoChangeIsStillFast() {
    String history =
        "entity_id,state,last_changed\nsensor.a,20,0\nsensor.a,30,9000\nsensor.a,30.1,9900\n";
    assertThat(events(read(history, AS_FOUND))).containsExactly("9000 a RISING", "9030 a NORMAL");
  }

  @ParameterizedTest
  @CsvSource({
    "a, 21 21 21 21 21 21 21 21 21 21, perhaps stuck: \"a\" at 21 °C",
    "a, 21 85 85 85 85 85 85 85 85 85 85, stays at 85 °C for its last 10 readings",
    "a, 21 -127 -127, 'such as -127, and count as faults; the sensor looks broken'",
    "a, 21 90 21 90 21 90 21, jumps by over 30 °C and back 3 times",
    "a, 0.1 0.2 3, like smoke or CO",
    "haze, 0 900 2000, its unit is wrong",
    "haze, 5 5 6, add --zero",
    "smoke, 1 1 1 1 1 1 1 1 1 1, perhaps stuck: \"smoke\" at on"
  })
  void saysWhenValuesLookBroken(String sensor, String cells, String note) {
    String[] values = cells.split(" ", -1);
    String table =
        IntStream.range(0, values.length)
            .mapToObj(row -> row + "," + values[row])
            .collect(Collectors.joining("\n", "t," + sensor + "\n", ""));
    assertThat(read(table, AS_FOUND).notes()).anyMatch(each -> each.contains(note));
  }

  @Test
  void aHistoryIsKnownByRowsThatNeverRepeatAndKeepNoPace() {
    String history = "t,sensor,value\n0,a,21\n600,a,21.5\n1500,a,22\n1800,a,120\n";
    assertThat(events(read(history, AS_FOUND))).last().isEqualTo("1820 a CLOSED latched");
    String timed = "t,sensor,value\n0,a,21\n10,a,21.5\n20,a,22\n900,a,21\n";
    assertThat(events(read(timed, AS_FOUND))).containsExactly("50 a FAULT lost", "900 a NORMAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "", "NaN"})
  void aFineGridsPaddingLosesNoSensorButARealGapDoes(String padding) {
    var table = new StringBuilder("t,a\n");
    for (int t = 0; t <= 900; t += 10) {
      table.append(t + "," + (t % 60 == 0 && (t <= 300 || t >= 720) ? "21" : padding) + "\n");
    }
    assertThat(events(read(table.toString(), AS_FOUND)))
        .containsExactly("480 a FAULT lost", "720 a NORMAL");
  }

  @Test
  void blanksBeforeTheFirstReadingAreNoFaultsAndADeadSensorComesFirst() {
    var table = new StringBuilder("time_s,a,haze\n0,,\n1,,\n");
    for (int t = 2; t < 40; t++) {
      table.append(t + ",21," + (t < 20 ? "0" : "") + "\n");
    }
    List<String> notes = read(table.toString(), AS_FOUND).notes();
    assertThat(notes).noneMatch(note -> note.contains("faults"));
    assertThat(notes.get(1)).startsWith("\"haze\" falls silent after 19 s");
  }

  private static List<String> events(Recording recording) {
    return Corridor.zones(recording, 0).stream()
        .map(
            zone ->
                "%s %s %s%s%s"
                    .formatted(
                        zone.timeMs() / 1000,
                        zone.sensor(),
                        zone.state(),
                        zone.latched() ? " latched" : "",
                        zone.lost() ? " lost" : ""))
        .toList();
  }
}
