package org.wayout.simulator.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wayout.simulator.internal.replay.Corridor.AS_FOUND;
import static org.wayout.simulator.internal.replay.Corridor.read;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.common.internal.InputException;
import org.wayout.simulator.internal.replay.Choices.DateOrder;

class RecordingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,a\n0,20\n30,22.5\n60,25\n",
        "\uFEFFsep=;\r\nZeit;A\r\n0;20\r\n30;22,5\r\n60;25\r\n;\r\n",
        "Fire test 7\nSerial,12345\n\nTime (min)\tOther\ta (°C)\n0\tx\t20\n0,5\tx\t22,5\n1\tx\t25\n",
        "Logger,7\nStart,2024-03-01 10:00:00\nt,a\n0,20\n30,22.5\n60,25\nAverage,22.5\n",
        "s,C\nTime,\"a\"\n 0.0E+000, 2.0E+001\n 3.0E+001, 2.25E+001\n 6.0E+001, 2.5E+001\n",
        "Time,a,\ns,K,\n0,293.15,\n30,295.65,\n60,298.15,\n",
        "Time,a\nSimulation Time,Upper Layer Temperature\nTime,Hall\ns,C\n0,20\n30,22.5\n60,25\n",
        "t,a\n0,293.15\n30,295.65\n60,298.15\n",
        "t,a [deg F]\n0,68\n30,72.5\n60,77\n",
        "Units: Fahrenheit\nt,a\n0,68\n30,72.5\n60,77\n",
        "t,a\n0,68 °F\n30,72.5 °F\n60,77 °F\n",
        "t,a,unit\n0,68,F\n30,72.5,F\n60,77,F\n",
        "millis,a\n0,20\n30000,22.5\n60000,25\n",
        "time  a\n0  20\n30  22.5\n60  25\n",
        "timestamp,a\n1709287200,20\n1709287230,22.5\n1709287260,25\n",
        "when,a\n2024-03-31T01:59:30+01:00,20\n2024-03-31T03:00:00+02:00,22.5\n2024-03-31T01:00:30Z,25\n",
        "#,Date Time,a\n1,03/01/24 11:59:30 AM,20\n2,03/01/24 12:00:00 PM,22.5\n3,03/01/24 12:00:30 PM,25\n",
        "Date;Time;a\n31.12.2023;23:59:30;20\n01.01.2024;00:00:00;22,5\n01.01.2024;00:00:30;25\n",
        "date,a\n12/31/2023 23:59:30,20\n1/1/2024 0:00,22.5\n1/1/2024 0:00:30,25\n",
        "date,a\n\"Mar 1, 2024 10:00:00\",20\n1-Mar-24 10:00:30,22.5\n1 March 2024 10:01,25\n",
        "time,a\n23:59:30,20\n00:00:00,22.5\n00:00:30,25\n",
        "date,a\n45352.5,20\n45352.50034722,22.5\n45352.50069444,25\n",
        "time,a\n60,25\n30,22.5\n0,20\n",
        "\"date\",\"a\"\n\"1\",2015-02-11 14:48:00,20\n\"2\",2015-02-11 14:48:30,22.5\n\"3\",2015-02-11 14:49:00,25\n",
        "# rig 2\ntime,a\n0,20\n# door opened\n30,22.5\ntime,a\n60,25\n"
      })
  void readsTheSameRecordingHoweverItWasSaved(String table) {
    Recording recording = read(table, AS_FOUND);
    assertThat(recording.timesMs()).containsExactly(0, 30_000, 60_000);
    assertThat(recording.channels().get(0).values()).containsExactly(20, 22.5, 25);
  }

  @Test
  void blankAndImpossibleValuesAreFaults() {
    Recording recording = read("t,a\n0,\n1,NaN\n2,-127\n3,9999\n4,#N/A\n5,21\n", AS_FOUND);
    double fault = Double.NaN;
    assertThat(recording.channels().get(0).values())
        .containsExactly(new Double[] {fault, fault, fault, fault, fault, 21.0});
    assertThat(recording.notes()).anyMatch(note -> note.startsWith("4 of 5 cells under \"a\""));
  }

  @Test
  void theJournalsExportIsInCelsiusHoweverHotItStarts() {
    Recording recording = read("time_s,a,smoke\n0,70.5,0\n1,,1\n", AS_FOUND);
    assertThat(recording.channels().get(0).values()).startsWith(70.5);
    assertThat(recording.channels().get(1).values()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      value = {
        "'' -> found no rows of readings",
        "0,20/1,21 -> log.csv:1: the readings have no headings",
        "t,hall/0,20/1,21 -> --column a=HEADING",
        "t,a,a/0,20,20/1,21,21 -> 2 columns are headed \"a\"",
        "n,a/1,20/2,21 -> --time HEADING",
        "t,a/0,68/1,69 -> could be °C or °F; add --unit",
        "t,a/s,kW/0,1/1,2 -> column \"a\" is in \"kW\"",
        "t,a/0,20/9,20/5,20/20,20 -> log.csv:4: time goes back",
        "t,a/0,20/1,20/soon,20/3,20 -> log.csv:4: \"soon\" is not a time",
        "t,a/0,20,5/1,20,6 -> decimal commas",
        "t,a/10:00,20/10:00,20/10:00,20/10:00,20/10:01,20 -> --step",
        "t,a/0,20/1,\"20/2,20 -> log.csv:3: a quote opens here",
        "t,a/01-02-2024 23:00,20/02-02-2024 01:00,20 -> --dates dmy"
      })
  void asksWhereItCannotTell(String rows, String message) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n'), AS_FOUND))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void takesTheUsersAnswers() {
    Recording dated =
        read(
            "id,at,hall\n1,01/02/2024 23:00,68\n2,02/02/2024 01:00,77\n",
            new Choices(Map.of("b", "hall"), "at", null, Scale.F, DateOrder.DMY));
    assertThat(dated.timesMs()).containsExactly(0, 7_200_000);
    assertThat(dated.channels().get(0).sensor()).isEqualTo(1);
    assertThat(dated.channels().get(0).values()).containsExactly(20, 25);
    assertThat(read("a\n20\n21\n", new Choices(Map.of(), null, 5.0, null, null)).timesMs())
        .containsExactly(0, 5000);
  }
}
