package org.wayout.planner.internal.guidance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.common.internal.Aspect;
import org.wayout.planner.internal.building.Sign;
import org.wayout.planner.internal.graph.CellGraph;

/** Every sign's aspect, kept in step with the field. */
public final class Guidance {
  private final Pointer pointer;
  private final List<Sign> signs;
  private final int[][] byFloor;
  private final Aspect[] normal;
  private final Aspect[] shown;

  /** Takes the field as it is now for the normal routes. */
  public Guidance(CellGraph graph, Pointer pointer) {
    this.pointer = pointer;
    signs = graph.building().signs();
    Map<Integer, List<Integer>> floors =
        IntStream.range(0, signs.size())
            .boxed()
            .collect(Collectors.groupingBy(sign -> signs.get(sign).at().floor()));
    byFloor = new int[graph.building().floors().size()][];
    Arrays.setAll(
        byFloor,
        floor -> floors.getOrDefault(floor, List.of()).stream().mapToInt(sign -> sign).toArray());
    normal = new Aspect[signs.size()];
    Arrays.setAll(normal, sign -> pointer.aspect(signs.get(sign)));
    shown = normal.clone();
  }

  public Aspect normal(int sign) {
    return normal[sign];
  }

  public Aspect shown(int sign) {
    return shown[sign];
  }

  /** What the field says a sign should show. */
  public Aspect due(int sign) {
    return pointer.aspect(signs.get(sign)).comparedWith(normal[sign]);
  }

  /** The signs on these floors that should show something else now, and what. */
  public Map<Integer, Aspect> turns(BitSet floors) {
    Map<Integer, Aspect> turns = new LinkedHashMap<>();
    for (int floor = floors.nextSetBit(0); floor >= 0; floor = floors.nextSetBit(floor + 1)) {
      for (int sign : byFloor[floor]) {
        Aspect due = due(sign);
        if (!due.sameWayAs(shown[sign])) {
          turns.put(sign, due);
        }
      }
    }
    return turns;
  }

  public void show(Map<Integer, Aspect> turns) {
    turns.forEach((sign, aspect) -> shown[sign] = aspect);
  }
}
