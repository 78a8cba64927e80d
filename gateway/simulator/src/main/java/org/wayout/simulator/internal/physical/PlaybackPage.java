package org.wayout.simulator.internal.physical;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Sign;
import org.wayout.simulator.internal.physical.Walker.Fate;

/** One evacuation as a page that plays it back, and loads nothing. */
public final class PlaybackPage {
  private static final List<Integer> HEAT_BANDS_C = List.of(30, 45, 60, 90, (int) Heat.DEADLY_C);
  private static final int OUT = -1;
  private static final int OVERCOME = -2;

  private final Incident incident;
  private final WalkableSpots space;
  private final Signage signage;

  /** For each person, a second and then the cell where they are from then on, and so on. */
  private final List<List<Integer>> tracks = new ArrayList<>();

  private int lastSecond;

  private PlaybackPage(Incident incident, Guide guide) {
    this.incident = incident;
    space = incident.venue.space;
    signage = incident.signage(guide);
  }

  /**
   * @param json writes maps, lists and arrays as JSON
   */
  public static String page(
      Incident incident,
      Guide guide,
      double obedience,
      String caption,
      Function<Object, String> json) {
    var playback = new PlaybackPage(incident, guide);
    incident.evacuate(guide, obedience, playback::watch);
    // The data goes in last, so that no name in it is taken for a placeholder.
    return resource("playback.html")
        .replace("/* style */", resource("playback.css"))
        .replace("/* script */", resource("playback.js"))
        .replace("\"the run\"", json.apply(playback.data(caption)).replace("<", "\\u003c"));
  }

  private void watch(List<Walker> walkers, int second) {
    lastSecond = second;
    for (int i = 0; i < walkers.size(); i++) {
      if (second == 0) {
        tracks.add(new ArrayList<>());
      }
      Walker walker = walkers.get(i);
      List<Integer> track = tracks.get(i);
      int cell = space.isFlight(walker.spot) ? space.flight(walker.spot).upper() : walker.spot;
      int where = walker.fate == Fate.INSIDE ? cell : walker.fate == Fate.OUT ? OUT : OVERCOME;
      if (track.isEmpty() || track.get(track.size() - 1) != where) {
        track.addAll(List.of(second, where));
      }
    }
  }

  private Map<String, Object> data(String caption) {
    Map<String, Object> data = new TreeMap<>();
    data.put("name", space.building.name());
    data.put("caption", caption);
    data.put("seconds", lastSecond);
    data.put("alarm", incident.alarmS());
    data.put(
        "floors",
        space.building.floors().stream()
            .map(floor -> List.of(floor.name(), floor.rows()))
            .toList());
    data.put("bands", HEAT_BANDS_C);
    data.put("cells", IntStream.range(0, space.cells()).mapToObj(this::cell).toList());
    data.put(
        "signs", IntStream.range(0, space.building.signs().size()).mapToObj(this::sign).toList());
    data.put("tracks", tracks);
    return data;
  }

  /** Floor, column, row, and the second at which it enters each band of heat that it reaches. */
  private int[] cell(int cell) {
    return IntStream.concat(
            IntStream.of(space.floor(cell), space.column(cell), space.row(cell)),
            HEAT_BANDS_C.stream()
                .filter(celsius -> incident.heat.headC(cell, lastSecond) >= celsius)
                .mapToInt(celsius -> incident.heat.firstSecondAt(cell, celsius)))
        .toArray();
  }

  /** Its cell, and each change as a second, a compass point or "none", and whether diverted. */
  private List<Object> sign(int index) {
    Sign sign = space.building.signs().get(index);
    List<Object> changes = new ArrayList<>();
    for (int second = 0; second < lastSecond; second++) {
      Aspect aspect = signage.aspects(second).get(index);
      if (second == 0 || !aspect.equals(signage.aspects(second - 1).get(index))) {
        changes.add(
            List.of(
                second,
                sign.faces().wayOf(aspect.arrow()).map(Words::of).orElse("none"),
                aspect.diverted()));
      }
    }
    return List.of(space.cell(sign.at()), changes);
  }

  private static String resource(String name) {
    try (InputStream in = PlaybackPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
