package org.wayout.sheets.internal;

import java.util.List;

/** The relay by which a node tells the fire panel that all is well. */
record FaultRelayCircuit(HeaderPin pin, DriverChannel channel) implements Circuit {
  @Override
  public String name() {
    return "fault-relay";
  }

  @Override
  public String title() {
    return "Fault relay";
  }

  @Override
  public List<Wire> wires() {
    String u = channel.chipName() + " ";
    return List.of(
        new Wire(pin, u + channel.input(), "fault relay"),
        new Wire(u + channel.output(), "the coil's − end", "on while all is well"),
        new Wire("+12 V", "the coil's + end", "supply"),
        new Wire(u + DriverChannel.COMMON, "+12 V", "clamps the coil's kick"),
        new Wire(u + DriverChannel.GROUND, "0 V terminal", "coil current"),
        Power.COMMON_GROUND,
        new Wire("Relay COM and NO", "the panel's fault input", "open means fault"));
  }

  @Override
  public int draw(Svg svg) {
    Symbols.pi(svg, 90, 250);
    LampDriver.chip(svg, channel, 90, 250);
    LampDriver.channel(svg, pin, channel, 156, 560);
    svg.line(WireColour.SUPPLY, 560, 156, 650, 156);
    Symbols.supply(svg, WireColour.SUPPLY, 650, 156, "+12 V");
    svg.rect(535, 144, 50, 24, "#fff", WireColour.GROUND.colour());
    svg.line(WireColour.GROUND, 550, 168, 570, 144);
    svg.centre(560, 136, "12 V coil");
    svg.path("M560 168v40", "stroke=\"#57606a\" stroke-dasharray=\"3 3\"");
    svg.line(WireColour.OTHER, 720, 215, 490, 215, 490, 255, 720, 255);
    Symbols.contact(svg, 560, 215, false);
    svg.end(535, 208, "COM");
    svg.start(587, 208, "NO");
    svg.box(720, 190, 160, 85, "Fire panel", "monitored input,", "open means fault");
    return 278;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "The relay is drawn with no power. It is held closed while all is well, so a fault, a dead"
            + " Pi, a dead supply and a cut wire all look the same to the panel. Fit the"
            + " end-of-line resistor that the panel's manual asks for at the relay.",
        "In config.txt: dtparam=strict_gpiod. Without it a crashed node keeps the relay closed.");
  }
}
