package org.wayout.planner.internal.guidance;

import static org.wayout.planner.internal.guidance.DrawnSign.of;

import org.junit.jupiter.api.Test;

/** An arrow taken literally. These maps have no outer wall, which a building file may leave out. */
class LanesTest {
  @Test
  void aLaneGainsUpToItsLengthOrTheExit() {
    of("E", ".", ".", ".", ".", ".", ".", ".", ".", ".", "v").laneAhead(8, false, false);
    of("E.", "v.").laneAhead(1, false, false);
  }

  @Test
  void aStepThatLeavesTheExitAsFarAsBeforeGainsNothing() {
    of("E", ".", "v", "E").laneAhead(0, false, false);
  }

  @Test
  void aWallWithinHalfTheLengthIsADeadEndUnlessAStairStartsThere() {
    of(".", ".", ".", "v", "E").laneAhead(0, false, true);
    of(".", ".", ".", ".", "v", "E").laneAhead(0, false, false);
    new DrawnSign("S\nv\nE", "S\n#\n#").laneAhead(0, false, false);
  }

  @Test
  void anOpeningIsFoundWithinFourMetres() {
    of("E#", ".v").laneAhead(1, false, false);
    of("E####", "....v").laneAhead(1, true, false);
    of("E#####", ".....v").laneAhead(0, false, true);
  }

  @Test
  void ofTwoOpeningsTheNearerIsTaken() {
    of("E##.", ".v..").laneAhead(1, false, false);
    of(".##E", ".v..").laneAhead(0, false, true);
  }

  @Test
  void twoOpeningsThatAreAsNearMustBothLeadOn() {
    of("E#E", ".v.").laneAhead(1, false, false);
    of("E#.", ".v.").laneAhead(0, false, true);
  }
}
