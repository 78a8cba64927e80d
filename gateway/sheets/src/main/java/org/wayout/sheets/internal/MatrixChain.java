package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;

/** A chain of MAX7219 modules behind a 74AHCT125, which both chains of a node share. */
record MatrixChain(NodeDevices node, int chain) implements Circuit {
  static final int CHAINS = 2;
  static final String FUSE = "F 3.15 A";

  /** One of the level shifter's four buffers. */
  private record Buffer(HeaderPin pin, String input, String output) {}

  private static final Buffer DATA = new Buffer(HeaderPin.gpio(10), "1A (2)", "1Y (3)");
  private static final Buffer CLOCK = new Buffer(HeaderPin.gpio(11), "2A (5)", "2Y (6)");
  private static final List<Buffer> SELECTS =
      List.of(
          new Buffer(HeaderPin.gpio(8), "3A (9)", "3Y (8)"),
          new Buffer(HeaderPin.gpio(7), "4A (12)", "4Y (11)"));
  private static final HeaderPin RETURN = new HeaderPin(25);
  private static final String CHIP = "74AHCT125 ";
  private static final int DATA_Y = 160;
  private static final int MODULE_BOTTOM = 200;
  private static final int CLOCK_Y = 230;
  private static final int SELECT_Y = 270;
  private static final int FEED_Y = 350;
  private static final int RETURN_Y = 385;

  @Override
  public String name() {
    return chain == 0 ? "matrix-chain" : "matrix-chain-" + chain;
  }

  @Override
  public String title() {
    return "Matrix chain " + chain;
  }

  @Override
  public List<Wire> wires() {
    Buffer select = SELECTS.get(chain);
    List<Wire> wires =
        new ArrayList<>(
            List.of(
                new Wire(DATA.pin, CHIP + DATA.input, "SPI0 MOSI"),
                new Wire(CLOCK.pin, CHIP + CLOCK.input, "SPI0 SCLK"),
                new Wire(select.pin, CHIP + select.input, "SPI0 CE" + chain),
                new Wire(RETURN, CHIP + "GND (7)", "ground"),
                new Wire(CHIP + "GND (7)", "its OE pins (1, 4, 10, 13)", "turns the outputs on"),
                new Wire(CHIP + "VCC (14)", "+5 V signs; 100 nF to GND (7)", "supply"),
                new Wire(CHIP + DATA.output, "100 Ω, then DIN of position 0", "data"),
                new Wire(CHIP + CLOCK.output, "100 Ω, then CLK of every module", "clock"),
                new Wire(CHIP + select.output, "100 Ω, then CS of every module", "latch"),
                new Wire("DOUT of each module", "DIN of the next", "data"),
                new Wire("+5 V signs", FUSE + " fuse, then VCC of every module", "supply"),
                new Wire("0 V terminal", "GND of every module", "return")));
    if (node.modules(1 - chain) == 0) {
      wires.add(new Wire(CHIP + SELECTS.get(1 - chain).input, "GND (7)", "unused input"));
    }
    return wires;
  }

  @Override
  public int draw(Svg svg) {
    int modules = node.modules(chain);
    int shown = Math.min(3, modules);
    int lastX = moduleX(shown - 1);
    Symbols.pi(svg, 100, RETURN_Y + 20);
    svg.box(190, 100, 150, 220, "", "74AHCT125");
    svg.centre(265, 115, "VCC (14)");
    svg.line(WireColour.SUPPLY, 265, 100, 265, 80, 370, 80);
    Symbols.supply(svg, WireColour.SUPPLY, 265, 80, "+5 V signs");
    Symbols.capacitor(svg, WireColour.SUPPLY, 370, 80, "100 nF");
    svg.centre(265, 298, "OE (1, 4, 10, 13)");
    svg.centre(265, 313, "and GND (7)");
    svg.line(WireColour.GROUND, 265, 320, 265, RETURN_Y);
    svg.dot(WireColour.GROUND, 265, RETURN_Y);
    Symbols.piPin(svg, RETURN, RETURN_Y, lastX + 45);
    Symbols.ground(svg, 265, RETURN_Y);
    buffer(svg, DATA, DATA_Y, moduleX(0) - 64);
    buffer(svg, CLOCK, CLOCK_Y, lastX - 45);
    buffer(svg, SELECTS.get(chain), SELECT_Y, lastX - 15);
    svg.line(WireColour.SUPPLY, 375, FEED_Y, lastX + 15, FEED_Y);
    Symbols.supply(svg, WireColour.SUPPLY, 375, FEED_Y, "+5 V signs");
    Symbols.fuse(svg, 430, FEED_Y, "");
    svg.centre(430, FEED_Y + 21, FUSE);
    for (int i = 0; i < shown; i++) {
      boolean last = i == shown - 1;
      module(svg, moduleX(i), last ? modules - 1 : i, last);
      if (!last) {
        svg.line(WireColour.SIGNAL, moduleX(i) + 64, DATA_Y, moduleX(i + 1) - 64, DATA_Y);
      }
    }
    if (modules > shown) {
      Symbols.omitted(svg, 738, DATA_Y - 24, modules - shown);
    }
    return RETURN_Y + 24;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Position 0 is the module nearest to the Pi. At most %s modules and %s m in all."
                .formatted(Cable.Kind.MATRICES.maxDevices, Cable.Kind.MATRICES.maxM)
            + " Twist each signal with a ground wire, and use 1.5\u00a0mm² for the supply and return."
            + " Put 10 µF and 100 nF across each module's supply if it has none.",
        "A module that is turned or mirrored reverses an arrow: see every aspect in a walk test."
            + " In config.txt: dtparam=spi=on");
  }

  private static int moduleX(int index) {
    return index < 2 ? 505 + 148 * index : 823;
  }

  private static void buffer(Svg svg, Buffer buffer, int y, int toX) {
    Symbols.piPin(svg, buffer.pin, y, 190);
    svg.start(196, y + 4, buffer.input);
    svg.end(334, y + 4, buffer.output);
    svg.line(WireColour.SIGNAL, 340, y, toX, y);
    Symbols.resistor(svg, 390, y, "100 Ω");
  }

  private void module(Svg svg, int x, int position, boolean last) {
    String sign =
        node.chain(chain).stream()
            .filter(matrix -> matrix.wiring().position() == position)
            .map(NodeDevices.Wired::id)
            .findFirst()
            .orElse("(no sign)");
    svg.box(x - 64, 90, 128, MODULE_BOTTOM - 90, sign, "MAX7219", "position " + position);
    svg.start(x - 59, DATA_Y + 4, "DIN");
    svg.end(x + 59, DATA_Y + 4, "DOUT");
    leg(svg, WireColour.SIGNAL, x - 45, CLOCK_Y, "CLK", last);
    leg(svg, WireColour.SIGNAL, x - 15, SELECT_Y, "CS", last);
    leg(svg, WireColour.SUPPLY, x + 15, FEED_Y, "VCC", last);
    leg(svg, WireColour.GROUND, x + 45, RETURN_Y, "GND", last);
  }

  private static void leg(Svg svg, WireColour ink, int x, int y, String name, boolean last) {
    svg.line(ink, x, MODULE_BOTTOM, x, y + 1);
    svg.centre(x, MODULE_BOTTOM - 6, name);
    if (!last) {
      svg.dot(ink, x, y);
    }
  }
}
