package org.wayout.sheets.internal;

/** The colour of a wire. Every wire is labelled too, for sheets printed in black. */
enum WireColour {
  SUPPLY("#c62828"),
  LOGIC_SUPPLY("#c96a00"),
  GROUND("#1c2128"),
  SIGNAL("#0b62b8"),
  SWITCHED("#1b7f3b"),
  OTHER("#7b3fa0");

  private final String colour;

  WireColour(String colour) {
    this.colour = colour;
  }

  String colour() {
    return colour;
  }
}
