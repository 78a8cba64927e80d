package org.wayout.common.internal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** How a sign is wired to its node. Pins are BCM GPIO numbers. */
public sealed interface SignWiring {
  /** A lamp that a sign may have. */
  enum Lamp {
    AHEAD,
    LEFT,
    RIGHT,
    BACK,
    UP,
    DOWN,
    CROSS
  }

  /** One lamp to a pin, lit when the pin is high. */
  record Lamps(Map<Lamp, Integer> pins) implements SignWiring {
    public Lamps {
      pins = Collections.unmodifiableMap(new TreeMap<>(pins));
    }

    /** The lamp to light for an arrow: its own, or else the cross, which may be missing too. */
    public Lamp lampFor(Arrow arrow) {
      Lamp own =
          switch (arrow) {
            case AHEAD -> Lamp.AHEAD;
            case LEFT -> Lamp.LEFT;
            case RIGHT -> Lamp.RIGHT;
            case BACK -> Lamp.BACK;
            case NONE -> Lamp.CROSS;
          };
      return pins.containsKey(own) ? own : Lamp.CROSS;
    }

    /**
     * Whether it has the lamps for an aspect; if not, it shows its cross. An arrow alone at a stair
     * is read as "down", so it can do without that lamp, but not without {@code up}.
     */
    public boolean canShow(Aspect aspect) {
      return aspect.arrow() == Arrow.NONE
          || (lampFor(aspect.arrow()) != Lamp.CROSS
              && (aspect.stairs() != Stairs.UP || pins.containsKey(Lamp.UP)));
    }
  }

  /**
   * One MAX7219 module in a chain on SPI bus 0.
   *
   * @param chain the chip select of the chain, 0 or 1
   * @param position 0 is the module nearest to the Pi
   * @param rotation degrees clockwise by which the picture is turned before it is sent: 0, 90, 180
   *     or 270
   * @param mirrored whether left and right of the picture are swapped before it is turned
   * @param intensity 0 to 15
   */
  record Matrix(int chain, int position, int rotation, boolean mirrored, int intensity)
      implements SignWiring {
    public static final int USUAL_INTENSITY = 8;
  }
}
