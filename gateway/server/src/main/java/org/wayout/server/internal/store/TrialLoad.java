package org.wayout.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.ref.Reference;
import java.util.List;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.core.internal.GatewayCore;
import org.wayout.planner.internal.Planner;
import org.wayout.server.internal.worker.Job;

/** Takes a building file and its name, loads it as a gateway would, and gives the bytes in use. */
final class TrialLoad implements Job {
  @Override
  public List<byte[]> run(List<byte[]> inputs) {
    var building = BuildingFile.read(inputs.get(0)).building(new String(inputs.get(1), UTF_8));
    var core = new GatewayCore(new Planner(building, 0), "trial", new byte[32], null, 0);
    core.step(0, List.of());
    try {
      System.gc();
      long used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
      return List.of(Long.toString(used).getBytes(UTF_8));
    } finally {
      Reference.reachabilityFence(core);
    }
  }
}
