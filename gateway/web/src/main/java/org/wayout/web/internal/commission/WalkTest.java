package org.wayout.web.internal.commission;

import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.Arrow;
import org.wayout.common.internal.Aspect;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.SignWiring.Lamp;
import org.wayout.common.internal.Stairs;
import org.wayout.common.internal.Words;
import org.wayout.server.internal.live.SiteCommands;

/** What an installer should see in a walk test, and what to try if they do not. */
final class WalkTest {
  private WalkTest() {}

  static CommissioningProgress.Step step(Aspect aspect, @Nullable SignWiring wiring) {
    int step = SiteCommands.WALK.indexOf(aspect) + 1;
    return new CommissioningProgress.Step(
        step, SiteCommands.WALK.size(), aspect, expect(aspect, wiring));
  }

  static String expect(Aspect aspect, @Nullable SignWiring wiring) {
    Arrow arrow = aspect.arrow();
    Stairs stairs = aspect.stairs();
    if (wiring instanceof SignWiring.Lamps lamps) {
      Lamp lit = lamps.lampFor(arrow);
      if (lit == Lamp.CROSS || !lamps.canShow(aspect)) {
        return lamps.pins().containsKey(Lamp.CROSS) ? "cross" : "dark, since it has no cross";
      }
      if (!lamps.pins().containsKey(stairs == Stairs.UP ? Lamp.UP : Lamp.DOWN)) {
        stairs = null;
      }
    } else if (stairs != null && (arrow == Arrow.LEFT || arrow == Arrow.RIGHT)) {
      return "diagonal arrow, " + Words.of(stairs) + " and " + Words.of(arrow);
    }
    String picture =
        switch (arrow) {
          case LEFT, RIGHT -> Words.of(arrow) + " arrow";
          case AHEAD -> "arrow ahead";
          case BACK -> "turn back";
          case NONE -> "cross";
        };
    return stairs == null ? picture : picture + ", stairs " + Words.of(stairs);
  }

  static String advice(@Nullable SignWiring wiring) {
    String faces = " If every step was right but it now points the wrong way, check \"faces\".";
    return (wiring instanceof SignWiring.Matrix
            ? "If left and right are swapped but ahead is right, change \"mirrored\" in the building"
                + " file. If ahead does not point up, change \"rotation\". If another sign answered,"
                + " change \"position\"."
            : "If the wrong lamp lit, swap the wires, or the pins in the building file. If one stayed"
                + " dark, check its wire and its driver.")
        + faces;
  }
}
