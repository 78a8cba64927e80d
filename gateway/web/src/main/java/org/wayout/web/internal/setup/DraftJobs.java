package org.wayout.web.internal.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wayout.building.internal.file.BuildingEdit;
import org.wayout.building.internal.file.Trees;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.drawings.internal.devices.DeviceImport;
import org.wayout.drawings.internal.devices.DeviceTable;
import org.wayout.drawings.internal.propose.Proposals;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.building.Pins;
import org.wayout.planner.internal.building.Places;
import org.wayout.server.internal.worker.Job;
import org.wayout.web.internal.http.ApiJson;
import org.wayout.web.internal.http.Bodies;

/** What the editor asks of a draft. All of it runs in the worker, and none in the gateway. */
final class DraftJobs {
  private DraftJobs() {}

  /**
   * What only the gateway knows.
   *
   * @param file the building file's name
   * @param running whether a building is in force, whose id must then stay
   */
  record Standing(String file, boolean exists, boolean running, boolean alarm) {}

  private record Loaded(
      String file,
      String base,
      Map<String, Object> tree,
      boolean running,
      List<Integer> freePins) {}

  private record Devices(Object sensors, Object signs, List<String> notes) {
    static Devices in(String text, List<String> notes) {
      Map<String, Object> tree = BuildingEdit.tree(text);
      return new Devices(
          tree.getOrDefault("sensors", List.of()), tree.getOrDefault("signs", List.of()), notes);
    }
  }

  /** Takes a {@link Draft}, and gives JSON. */
  private abstract static class OnDraft implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) throws IOException {
      Draft draft = Bodies.parse(inputs.get(0), Draft.class);
      return List.of(ApiJson.MAPPER.writeValueAsBytes(answer(draft)));
    }

    abstract Object answer(Draft draft);
  }

  static final class Check extends OnDraft {
    @Override
    Object answer(Draft draft) {
      return Review.of(draft.text());
    }
  }

  static final class Trial extends OnDraft {
    @Override
    Object answer(Draft draft) {
      Building building = draft.building();
      int floor = draft.floor() == null ? 0 : new Places(building).floor(draft.floor());
      List<String> fires = Objects.requireNonNullElse(draft.fires(), List.of());
      return DraftTrial.of(building, fires.stream().filter(Objects::nonNull).toList(), floor);
    }
  }

  static final class Propose extends OnDraft {
    @Override
    Object answer(Draft draft) {
      Building building = draft.building();
      int only = draft.floor() == null ? -1 : new Places(building).floor(draft.floor());
      Building proposed = Proposals.of(building, floor -> only < 0 || floor == only);
      return Devices.in(BuildingEdit.rewrite(draft.text(), proposed), List.of());
    }
  }

  static final class ImportDevices extends OnDraft {
    @Override
    Object answer(Draft draft) {
      byte[] csv = Objects.requireNonNullElse(draft.csv(), new byte[0]);
      var result = DeviceImport.of(draft.text(), csv, "CSV", draft.replace());
      List<String> notes = new ArrayList<>(List.of("Devices: " + result.summary()));
      notes.addAll(result.notes());
      return Devices.in(result.text(), notes);
    }
  }

  /** Takes a {@link Draft}, and gives CSV. */
  static final class ExportDevices implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) {
      Draft draft = Bodies.parse(inputs.get(0), Draft.class);
      return List.of(
          ("\uFEFF" + DeviceTable.csv(draft.text(), draft.decimalComma())).getBytes(UTF_8));
    }
  }

  /** Takes the {@link Standing} and the building file, and gives JSON. */
  static final class Load implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) throws IOException {
      Standing standing = ApiJson.MAPPER.readValue(inputs.get(0), Standing.class);
      String text = SavedText.decode(inputs.get(1)).text();
      var loaded = new Loaded(standing.file(), text, editable(text), standing.running(), Pins.FREE);
      return List.of(ApiJson.MAPPER.writeValueAsBytes(loaded));
    }
  }

  /**
   * Takes the {@link Standing}, the building file and a {@link Draft}. Gives the reasons to ask the
   * operator first, and only if there are none the new file.
   */
  static final class Merge implements Job {
    private static final int MOST_DOUBTS = 100;

    @Override
    public List<byte[]> run(List<byte[]> inputs) throws IOException {
      Standing standing = ApiJson.MAPPER.readValue(inputs.get(0), Standing.class);
      SavedText now = SavedText.decode(inputs.get(1));
      Draft draft = Bodies.parse(inputs.get(2), Draft.class);
      List<String> doubts = new ArrayList<>();
      if (standing.alarm()) {
        doubts.add("The building is in alarm, and saving may turn its signs.");
      }
      Object merged =
          standing.exists()
              ? Trees.merge(
                  BuildingEdit.tree(draft.baseText()),
                  draft.wanted(),
                  editable(now.text()),
                  name -> doubts.add("Someone else has also changed " + name + "."))
              : draft.wanted();
      if (!doubts.isEmpty() && !draft.force()) {
        return List.of(
            String.join("\n", doubts.stream().limit(MOST_DOUBTS).toList()).getBytes(UTF_8));
      }
      return List.of(new byte[0], now.encode(BuildingEdit.withTree(now.text(), merged)));
    }
  }

  private static Map<String, Object> editable(String text) {
    Map<String, Object> tree = BuildingEdit.tree(text);
    if (tree.get("format") instanceof String format && format.matches("[1-9]\\d+|[2-9]")) {
      throw new InputException(
          "the building file is in format "
              + format
              + ", which is newer than this WayOut; upgrade WayOut");
    }
    return tree;
  }
}
