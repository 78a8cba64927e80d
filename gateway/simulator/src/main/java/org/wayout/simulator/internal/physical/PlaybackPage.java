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
import java.util.stream.Stream;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Compass;
import org.wayout.simulator.internal.physical.Walker.Fate;

/** One evacuation as a page that plays it back, and loads nothing. */
public final class PlaybackPage {
  private static final List<Integer> HEAT_BANDS_C = List.of(30, 45, 60, 90, (int) Air.DEADLY_C);
  private static final List<Integer> SIGHT_BANDS_M = List.of(10, 3, 1);
  private static final int OUT = -1;
  private static final int OVERCOME = -2;

  private final Incident incident;
  private final WalkableSpots space;

  /**
   * For each cell, the second at which it enters each band of heat, and of smoke, that it reaches.
   */
  private final List<List<Integer>> heat;

  private final List<List<Integer>> smoke;

  /** For each sign, each change as a second, a compass point or "none", and whether diverted. */
  private final List<List<Object>> changes;

  private List<Aspect> shown = List.of();

  /** For each person, a second and then the cell where they are from then on, and so on. */
  private final List<List<Integer>> tracks = new ArrayList<>();

  private int lastSecond;

  private PlaybackPage(Incident incident) {
    this.incident = incident;
    space = incident.venue.space;
    heat = lists(space.cells());
    smoke = lists(space.cells());
    changes = lists(space.building.signs().size());
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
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
    var playback = new PlaybackPage(incident);
    incident.evacuate(guide, obedience, playback::watch);
    // The data goes in last, so that no name in it is taken for a placeholder.
    return resource("playback.html")
        .replace("/* style */", resource("playback.css"))
        .replace("/* script */", resource("playback.js"))
        .replace("\"the run\"", json.apply(playback.data(caption)).replace("<", "\\u003c"));
  }

  private void watch(Conditions conditions, List<Walker> walkers, List<Aspect> aspects) {
    lastSecond = conditions.second();
    watchAir(conditions);
    watchSigns(aspects);
    watchPeople(walkers, lastSecond);
  }

  private void watchAir(Conditions conditions) {
    for (int cell = 0; cell < space.cells(); cell++) {
      List<Integer> warmed = heat.get(cell);
      while (warmed.size() < HEAT_BANDS_C.size()
          && conditions.celsius(cell) >= HEAT_BANDS_C.get(warmed.size())) {
        warmed.add(lastSecond);
      }
      List<Integer> dimmed = smoke.get(cell);
      while (dimmed.size() < SIGHT_BANDS_M.size()
          && Air.sightM(conditions.extinction(cell)) < SIGHT_BANDS_M.get(dimmed.size())) {
        dimmed.add(lastSecond);
      }
    }
  }

  private void watchSigns(List<Aspect> aspects) {
    for (int sign = 0; sign < aspects.size(); sign++) {
      Aspect aspect = aspects.get(sign);
      if (shown.isEmpty() || !aspect.equals(shown.get(sign))) {
        Compass faces = space.building.signs().get(sign).faces();
        changes
            .get(sign)
            .add(
                List.of(
                    lastSecond,
                    faces.wayOf(aspect.arrow()).map(Words::of).orElse("none"),
                    aspect.diverted()));
      }
    }
    shown = aspects;
  }

  private void watchPeople(List<Walker> walkers, int second) {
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
    data.put("sights", SIGHT_BANDS_M);
    data.put("heat", heat);
    data.put("smoke", smoke);
    data.put("cells", IntStream.range(0, space.cells()).mapToObj(this::cell).toList());
    data.put(
        "signs", IntStream.range(0, space.building.signs().size()).mapToObj(this::sign).toList());
    data.put("tracks", tracks);
    return data;
  }

  private int[] cell(int cell) {
    return new int[] {space.floor(cell), space.column(cell), space.row(cell)};
  }

  private List<Object> sign(int index) {
    return List.of(space.cell(space.building.signs().get(index).at()), changes.get(index));
  }

  private static String resource(String name) {
    try (InputStream in = PlaybackPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
