package org.wayout.building.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayout.building.internal.file.Findings;
import org.wayout.building.internal.review.WalkedFire.Failure;
import org.wayout.building.internal.walk.Effort;
import org.wayout.building.internal.walk.Fate;
import org.wayout.building.internal.walk.Premises;
import org.wayout.planner.internal.Planner;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.graph.CellGraph;

/** Finds the places at which a stranger who follows the signs goes wrong, and names the worst. */
final class FailedWalks implements FireTrial {
  private static final long MAX_EFFORT = 200_000_000;
  private static final int MOST_NAMED = 5;
  private static final int SAMPLE = 9;

  /** Slips this near to each other are one place. */
  private static final double SAME_PLACE_M = 6;

  /** A slip this far from the walk's start is at a junction. */
  private static final double APPROACH_M = 2;

  /**
   * @param sensor where the fire is; -1 in calm
   * @param start one of the cells from which walks fail
   */
  private record Slip(int cell, int start, Fate fate, int sensor, int walks) {}

  private final Planner planner;
  private final CellGraph graph;
  private final Premises premises;
  private final BitSet failInCalm = new BitSet();
  private final List<Slip> slips = new ArrayList<>();
  private int fires;
  private boolean spent;

  FailedWalks(Planner planner) {
    this.planner = planner;
    graph = planner.graph();
    premises = new Premises(graph.building(), new Effort(MAX_EFFORT));
    walk(-1);
  }

  @Override
  public void observe(int sensor) {
    walk(sensor);
    fires += spent ? 0 : 1;
  }

  private void walk(int sensor) {
    if (spent) {
      return;
    }
    var fire = new WalkedFire(planner, premises);
    try {
      for (Failure failure :
          fire.failures(WalkedFire.cellsFor(graph, sensor).filter(c -> !failInCalm.get(c)))) {
        slips.add(commonestSlip(fire, failure, sensor));
        if (sensor < 0) {
          failure.starts().forEach(failInCalm::set);
        }
      }
    } catch (Effort.SpentException e) {
      spent = true;
    }
  }

  private Slip commonestSlip(WalkedFire fire, Failure failure, int sensor) {
    Map<Integer, List<Integer>> startsBySlip =
        Arrays.stream(failure.sample(SAMPLE))
            .boxed()
            .collect(Collectors.groupingBy(fire::slip, TreeMap::new, Collectors.toList()));
    var commonest =
        Collections.max(startsBySlip.entrySet(), Comparator.comparingInt(e -> e.getValue().size()));
    int cell = commonest.getKey();
    int start =
        Collections.max(commonest.getValue(), Comparator.comparingDouble(s -> metres(s, cell)));
    return new Slip(cell, start, failure.fate(), sensor, failure.starts().size());
  }

  private double metres(int a, int b) {
    return graph.floor(a) != graph.floor(b)
        ? Double.POSITIVE_INFINITY
        : Math.hypot(graph.column(a) - graph.column(b), graph.row(a) - graph.row(b))
            * graph.building().cellSizeM();
  }

  @Override
  public void report(Findings findings) {
    slips.sort(Comparator.comparingInt(slip -> -slip.walks()));
    List<Slip> places = new ArrayList<>();
    for (Slip slip : slips) {
      if (places.stream().noneMatch(other -> metres(slip.cell(), other.cell()) <= SAME_PLACE_M)) {
        places.add(slip);
      }
    }
    for (int i = 0; i < Math.min(MOST_NAMED, places.size()); i++) {
      int more = i == MOST_NAMED - 1 ? places.size() - MOST_NAMED : 0;
      DesignReview.warnAt(
          findings,
          graph,
          places.get(i).cell(),
          describe(places.get(i))
              + (more == 0
                  ? ""
                  : ". Walks also fail at "
                      + more
                      + (more == 1 ? " lesser place" : " lesser places")
                      + ", for which \"wayout devices --propose\" adds signs"));
    }
    if (spent) {
      findings.warn(
          graph.building().floors().get(0).line(),
          "the signs were walked for only "
              + fires
              + " of "
              + graph.building().sensors().size()
              + " fires, since the review reached its limit of work; check fewer floors at a time");
    }
  }

  private String describe(Slip slip) {
    Building building = graph.building();
    String who = "a stranger from " + building.describe(graph.place(slip.start()));
    String fate =
        switch (slip.fate()) {
          case INTO_FIRE -> " walks into the fire";
          case CIRCLE -> " goes in a circle";
          case LOST, OUT -> " finds no sign";
        };
    if (slip.sensor() < 0) {
      return "at %s, no sign in sight shows the way out, so " + who + fate + "; add a sign there";
    }
    return (metres(slip.start(), slip.cell()) >= APPROACH_M ? "at the junction %s, " : "at %s, ")
        + DesignReview.fireAt(planner, slip.sensor())
        + " changes the way out and no sign in sight says so; add a sign there, or "
        + who
        + fate;
  }
}
