package org.wayout.planner.internal.guidance;

import org.junit.jupiter.api.Test;

/** An arrow taken literally. These maps have no outer wall, which a building file may leave out. */
class LanesTest {
  @Test
  void aLaneGainsUpToItsLengthOrTheExit() {
    DrawnSign.of("E", ".", ".", ".", ".", ".", ".", ".", ".", ".", "v").laneAhead(8, false, false);
    DrawnSign.of("E.", "v.").laneAhead(1, false, false);
  }

  @Test
  void aStepThatLeavesTheExitAsFarAsBeforeGainsNothing() {
    DrawnSign.of("E", ".", "v", "E").laneAhead(0, false, false);
  }

  @Test
  void aWallWithinHalfTheLengthIsADeadEndUnlessAStairStartsThere() {
    DrawnSign.of(".", ".", ".", "v", "E").laneAhead(0, false, true);
    DrawnSign.of(".", ".", ".", ".", "v", "E").laneAhead(0, false, false);
    new DrawnSign("S\nv\nE", "S\n#\n#").laneAhead(0, false, false);
  }

  @Test
  void anOpeningIsFoundWithinFourMetres() {
    DrawnSign.of("E#", ".v").laneAhead(1, false, false);
    DrawnSign.of("E####", "....v").laneAhead(1, true, false);
    DrawnSign.of("E#####", ".....v").laneAhead(0, false, true);
  }

  @Test
  void ofTwoOpeningsTheNearerIsTaken() {
    DrawnSign.of("E##.", ".v..").laneAhead(1, false, false);
    DrawnSign.of(".##E", ".v..").laneAhead(0, false, true);
  }

  @Test
  void twoOpeningsThatAreAsNearMustBothLeadOn() {
    DrawnSign.of("E#E", ".v.").laneAhead(1, false, false);
    DrawnSign.of("E#.", ".v.").laneAhead(0, false, true);
  }
}
