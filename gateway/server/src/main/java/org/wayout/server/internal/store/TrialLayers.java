package org.wayout.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.planner.internal.routing.LayerSize;
import org.wayout.server.internal.worker.Job;

/** Takes a building file and its name, and gives its {@link LayerSize} in bytes. */
final class TrialLayers implements Job {
  @Override
  public List<byte[]> run(List<byte[]> inputs) {
    var building = BuildingFile.read(inputs.get(0)).building(new String(inputs.get(1), UTF_8));
    return List.of(Long.toString(LayerSize.bytes(building)).getBytes(UTF_8));
  }
}
