package org.wayout.simulator.internal.physical;

/** The true air of every cell in one second. */
interface Air {
  double ROOM_C = 20;

  /** Air at head height that nobody enters, and nobody survives. */
  double DEADLY_C = 120;

  /** With the next, the usual limits of a tenable way out. */
  double TENABLE_C = 60;

  double TENABLE_SIGHT_M = 10;

  /** How much of the heat and smoke under the ceiling is found at head height. */
  double HEAD_SHARE = 0.7;

  /** Sensors hang in one, and people breathe the other. */
  enum Height {
    CEILING,
    HEAD
  }

  double celsius(int cell, Height height);

  /** Smoke, as the extinction coefficient in 1/m. */
  double extinction(int cell, Height height);

  double coPpm(int cell, Height height);

  /** How far one sees through smoke. */
  static double sightM(double extinction) {
    return 3 / extinction;
  }
}
