package org.wayout.simulator.internal.physical;

/**
 * How one evacuation ended.
 *
 * @param overcome by deadly air, or by their dose of heat or CO
 * @param inside still alive and indoors when time ran out
 * @param turnedBack people who at some time gave up a way because of heat or smoke
 * @param lastOutS when the last person who got out did so; 0 if nobody did
 * @param signTurns changes of way, over all signs, while anyone was inside
 * @param dose the heat doses of those who got out, added up; 0.3 overcomes one person
 * @param coDose their doses of CO, likewise
 * @param untenableS their seconds on the way in untenable air, likewise
 */
public record Outcome(
    int people,
    int evacuated,
    int overcome,
    int inside,
    int turnedBack,
    double lastOutS,
    int signTurns,
    double dose,
    double coDose,
    long untenableS) {}
