package org.wayout.simulator.internal.paper.study;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wayout.planner.internal.building.Building;
import org.wayout.simulator.internal.paper.Mall;
import org.wayout.simulator.internal.paper.OpenBuilding;
import org.wayout.simulator.internal.paper.PaperScenario;

/**
 * One of the paper's experiments.
 *
 * @param varied the heading of the column that changes from run to run
 * @param claim what the paper reports, in our words
 */
record PaperFigure(
    int number,
    String title,
    String varied,
    List<Integer> values,
    IntFunction<Setting> setting,
    String claim) {

  record Setting(Building building, PaperScenario scenario) {}

  static final List<PaperFigure> ALL =
      List.of(
          new PaperFigure(
              3,
              "open building, by floors",
              "floors",
              range(2, 10, 1),
              floors -> open(10, floors, 3),
              "Up to four floors, SP, BFS and DBFS take 4 slots by exit Ea, and the other three"
                  + " take 7 by Eb, with a much higher total temperature."),
          new PaperFigure(
              4,
              "open building, by pace",
              "hops_per_slot",
              range(1, 10, 1),
              hops -> open(10, 3, hops),
              "Time and temperature fall as people walk faster. At one hop a slot the"
                  + " temperature-aware three find no way out."),
          new PaperFigure(
              5,
              "open building, by grid",
              "grid_size",
              range(4, 20, 2),
              size -> open(size, 3, 3),
              "Time and temperature grow with the grid. SP, BFS and DBFS do slightly better on"
                  + " grids under 8 × 8."),
          new PaperFigure(
              8,
              "mall with four fires, by grid",
              "grid_size",
              range(10, 20, 1),
              size -> mall(size, 4, 3),
              "The temperature-aware three follow a U shape, and do best at 15 × 15."),
          new PaperFigure(
              10,
              "mall with seven fires, by grid",
              "grid_size",
              range(10, 20, 1),
              size -> mall(size, 7, 3),
              "The temperature-aware three follow a U shape, and do best at 16 × 16."),
          new PaperFigure(
              11,
              "mall, by fires",
              "fires",
              range(1, 7, 1),
              fires -> mall(Mall.STANDARD.size(), fires, 3),
              "SP, BFS and DBFS do not depend on the fires. The other three take almost the same"
                  + " time, and differ in temperature."),
          new PaperFigure(
              12,
              "mall with seven fires, by pace",
              "hops_per_slot",
              range(1, 10, 1),
              hops -> mall(Mall.STANDARD.size(), 7, hops),
              "Time and temperature fall as people walk faster. The temperature-aware three take"
                  + " the same time, and differ a little in temperature."),
          new PaperFigure(
              13,
              "mall with seven fires, by crowd",
              "people",
              range(100, 1200, 100),
              people -> new Setting(Mall.STANDARD.building(), Mall.STANDARD.crowd(people)),
              "SP, BFS and DBFS get everyone out. The others get at most 800 out, within 15 slots."
                  + " TADBFS saves more under 700 people, and TABFS over 700."));

  boolean isCrowd() {
    return varied.equals("people");
  }

  private static Setting open(int size, int floors, int hops) {
    var open = new OpenBuilding(size, floors);
    return new Setting(open.withThreeStairs(), open.twoFires().withHops(hops));
  }

  private static Setting mall(int size, int fires, int hops) {
    var mall = new Mall(size);
    return new Setting(mall.building(), mall.fires(fires).withHops(hops));
  }

  private static List<Integer> range(int first, int last, int step) {
    return IntStream.iterate(first, n -> n <= last, n -> n + step).boxed().toList();
  }
}
