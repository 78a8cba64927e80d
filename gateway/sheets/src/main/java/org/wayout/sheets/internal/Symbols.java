package org.wayout.sheets.internal;

/** Circuit symbols. Those that lie in a wire cover it, so draw the wire first. */
final class Symbols {
  /** Where wires leave the Pi. */
  static final int PI_EDGE = 150;

  private static final String WHITE = "#fff";
  private static final String BLACK = WireColour.GROUND.colour();

  private Symbols() {}

  static void pi(Svg svg, int top, int bottom) {
    svg.box(20, top, PI_EDGE - 20, bottom - top, "Raspberry Pi");
  }

  /** A pin of the Pi, and its wire as far as {@code toX}. */
  static void piPin(Svg svg, HeaderPin pin, int y, int toX) {
    svg.end(PI_EDGE - 7, y + 4, pin.toString());
    svg.line(pin.ink(), PI_EDGE, y, toX, y);
  }

  /** A resistor in a level wire, centred on a point. */
  static void resistor(Svg svg, int x, int y, String value) {
    svg.rect(x - 16, y - 6, 32, 12, WHITE, BLACK);
    svg.centre(x, y - 11, value);
  }

  static void uprightResistor(Svg svg, int x, int y, String value) {
    svg.rect(x - 6, y - 14, 12, 28, WHITE, BLACK);
    svg.start(x + 11, y + 4, value);
  }

  static void fuse(Svg svg, int x, int y, String value) {
    resistor(svg, x, y, value);
    svg.line(WireColour.SUPPLY, x - 16, y, x + 16, y);
  }

  /** A capacitor from a wire down to ground. */
  static void capacitor(Svg svg, WireColour wire, int x, int y, String value) {
    svg.line(wire, x, y, x, y + 14);
    svg.dot(wire, x, y);
    svg.line(WireColour.GROUND, x - 9, y + 14, x + 9, y + 14);
    svg.line(WireColour.GROUND, x - 9, y + 20, x + 9, y + 20);
    ground(svg, x, y + 20);
    svg.start(x + 13, y + 22, value);
  }

  /** The common 0 V, hanging from a point. */
  static void ground(Svg svg, int x, int y) {
    svg.line(WireColour.GROUND, x, y - 1, x, y + 10);
    for (int bar = 0; bar < 3; bar++) {
      svg.line(
          WireColour.GROUND, x - 9 + 3 * bar, y + 10 + 4 * bar, x + 9 - 3 * bar, y + 10 + 4 * bar);
    }
  }

  /** A named supply, standing on a point. */
  static void supply(Svg svg, WireColour ink, int x, int y, String name) {
    svg.line(ink, x, y + 1, x, y - 12);
    svg.line(ink, x - 8, y - 12, x + 8, y - 12);
    svg.text(x, y - 17, "text-anchor=\"middle\" fill=\"" + ink.colour() + "\"", name);
  }

  /** An LED in a level wire, with its anode on the right. */
  static void led(Svg svg, int x, int y) {
    svg.path(
        "M" + (x + 8) + " " + (y - 8) + "v16l-16-8zm-16 0v16m3-18l-5-5m3 0h-3v3m11 1l-5-5m3 0h-3v3",
        "fill=\"" + WHITE + "\" stroke=\"" + BLACK + "\" stroke-width=\"1.3\"");
  }

  /** A contact in a level wire. */
  static void contact(Svg svg, int x, int y, boolean closed) {
    svg.rect(x - 17, y - 3, 34, 6, WHITE, "none");
    svg.line(WireColour.GROUND, x - 17, y, x + 19, y - (closed ? 4 : 15));
    svg.circle(x - 17, y, 3, WHITE, BLACK);
    svg.circle(x + 17, y, 3, WHITE, BLACK);
  }

  /** A dashed frame round parts that lie outside the node's box. */
  static void remote(Svg svg, int x, int y, int width, int height, String name) {
    svg.path(
        "M%s %sh%sv%sh%sz".formatted(x, y, width, height, -width),
        "fill=\"none\" stroke=\"#57606a\" stroke-dasharray=\"5 4\"");
    svg.text(x + 8, y + 17, "font-weight=\"bold\"", Svg.clip(name, width / 8));
  }

  /** Marks where parts like their neighbours are left out of a row. */
  static void omitted(Svg svg, int x, int y, int count) {
    svg.centre(x, y, "+" + count);
    svg.centre(x, y + 14, "more");
  }
}
