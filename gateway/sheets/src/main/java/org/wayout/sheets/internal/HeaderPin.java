package org.wayout.sheets.internal;

import java.util.List;

/** A position on the Raspberry Pi's 40-pin header, from 1. */
record HeaderPin(int number) {
  static final int COUNT = 40;

  private static final List<String> SIGNALS =
      List.of(
          """
          3V3    5V
          GPIO2  5V
          GPIO3  GND
          GPIO4  GPIO14
          GND    GPIO15
          GPIO17 GPIO18
          GPIO27 GND
          GPIO22 GPIO23
          3V3    GPIO24
          GPIO10 GND
          GPIO9  GPIO25
          GPIO11 GPIO8
          GND    GPIO7
          GPIO0  GPIO1
          GPIO5  GND
          GPIO6  GPIO12
          GPIO13 GND
          GPIO19 GPIO16
          GPIO26 GPIO20
          GND    GPIO21
          """
              .strip()
              .split("\\s+"));

  /** Where a BCM GPIO number comes out. */
  static HeaderPin gpio(int bcm) {
    int index = SIGNALS.indexOf("GPIO" + bcm);
    if (index < 0) {
      throw new IllegalArgumentException("GPIO" + bcm + " is not on the header");
    }
    return new HeaderPin(index + 1);
  }

  String signal() {
    return SIGNALS.get(number - 1);
  }

  WireColour ink() {
    return switch (signal()) {
      case "5V" -> WireColour.SUPPLY;
      case "3V3" -> WireColour.LOGIC_SUPPLY;
      case "GND" -> WireColour.GROUND;
      default -> WireColour.SIGNAL;
    };
  }

  @Override
  public String toString() {
    return signal() + ", pin " + number;
  }
}
