package org.wayout.sheets.internal;

import java.util.List;
import org.wayout.common.internal.SensorWiring;
import org.wayout.sheets.internal.NodeDevices.Wired;

/** DS18B20 probes on one 1-Wire bus, in the order in which the cable reaches them. */
record ProbeBus(List<Wired<SensorWiring.Probe>> probes, long lengthM) implements Circuit {
  private static final HeaderPin FEED = new HeaderPin(2);
  private static final HeaderPin DATA = HeaderPin.gpio(4);
  private static final HeaderPin RETURN = new HeaderPin(9);
  private static final int SHORT_BUS_M = 20;
  private static final int FEED_Y = 110;
  private static final int DATA_Y = 200;
  private static final int RETURN_Y = 240;
  private static final int PROBE_Y = 280;

  @Override
  public String name() {
    return "probe-bus";
  }

  @Override
  public String title() {
    return "Probe bus";
  }

  @Override
  public List<Wire> wires() {
    return List.of(
        new Wire(FEED, "LP2950-3.3 IN", "probe supply"),
        new Wire(DATA, "DQ of every probe", "1-Wire data"),
        new Wire(RETURN, "GND of every probe and LP2950", "ground"),
        new Wire("LP2950-3.3 OUT", "VDD of every probe", "3.3 V, current-limited"),
        new Wire("LP2950-3.3 OUT", pullUp() + ", then DQ", "one pull-up, at the node"),
        new Wire("LP2950-3.3 OUT", "10 µF tantalum (+), then GND", "keeps the regulator stable"));
  }

  @Override
  public int draw(Svg svg) {
    int shown = Math.min(3, probes.size());
    int lastX = probeX(shown - 1);
    Symbols.pi(svg, 60, 265);
    Symbols.piPin(svg, FEED, FEED_Y, 185);
    Symbols.piPin(svg, DATA, DATA_Y, lastX);
    Symbols.piPin(svg, RETURN, RETURN_Y, lastX - 40);
    svg.box(185, 70, 110, 70, "LP2950-3.3");
    svg.start(190, FEED_Y + 4, "IN");
    svg.end(290, FEED_Y + 4, "OUT");
    svg.centre(240, 134, "GND");
    Symbols.ground(svg, 240, 141);
    svg.dot(WireColour.GROUND, 240, RETURN_Y);
    Symbols.ground(svg, 240, RETURN_Y);
    svg.line(WireColour.LOGIC_SUPPLY, 295, FEED_Y, lastX + 40, FEED_Y);
    svg.start(305, FEED_Y - 9, "3.3 V");
    Symbols.capacitor(svg, WireColour.LOGIC_SUPPLY, 320, FEED_Y, "10 µF");
    svg.line(WireColour.LOGIC_SUPPLY, 390, FEED_Y, 390, 165);
    svg.line(WireColour.SIGNAL, 390, 165, 390, DATA_Y);
    svg.dot(WireColour.LOGIC_SUPPLY, 390, FEED_Y);
    svg.dot(WireColour.SIGNAL, 390, DATA_Y);
    Symbols.uprightResistor(svg, 390, 165, pullUp());
    for (int i = 0; i < shown; i++) {
      boolean last = i == shown - 1;
      probe(svg, probeX(i), probes.get(last ? probes.size() - 1 : i), last);
    }
    if (probes.size() > shown) {
      Symbols.omitted(svg, 715, PROBE_Y + 34, probes.size() - shown);
    }
    return PROBE_Y + 76;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Run one Cat 5e cable from probe to probe, not a star, with DQ and GND on one twisted"
            + " pair. At most %s probes and %s m, leads included. The pull-up is 4.7 kΩ up to %s m, and 2.2 kΩ beyond."
                .formatted(Cable.Kind.PROBES.maxDevices, Cable.Kind.PROBES.maxM, SHORT_BUS_M),
        "The regulator limits the current when fire shorts the cable. Fed from the Pi's own 3V3"
            + " (pin 1), as will do on a bench, that short would stop the Pi and its signs.",
        "Leads are usually red for VDD, yellow for DQ and black for GND; check the probe's data"
            + " sheet. In config.txt: dtoverlay=w1-gpio");
  }

  private String pullUp() {
    return lengthM > SHORT_BUS_M ? "2.2 kΩ" : "4.7 kΩ";
  }

  private static int probeX(int index) {
    return index < 2 ? 480 + 145 * index : 805;
  }

  private static void probe(Svg svg, int x, Wired<SensorWiring.Probe> probe, boolean last) {
    svg.box(
        x - 68,
        PROBE_Y,
        136,
        72,
        "",
        Svg.clip(probe.id(), 18),
        "" + probe.wiring().id(),
        "DS18B20");
    leg(svg, WireColour.GROUND, x - 40, RETURN_Y, "GND", last);
    leg(svg, WireColour.SIGNAL, x, DATA_Y, "DQ", last);
    leg(svg, WireColour.LOGIC_SUPPLY, x + 40, FEED_Y, "VDD", last);
  }

  private static void leg(Svg svg, WireColour ink, int x, int y, String name, boolean last) {
    svg.line(ink, x, y - 1, x, PROBE_Y);
    svg.centre(x, PROBE_Y + 15, name);
    if (!last) {
      svg.dot(ink, x, y);
    }
  }
}
