package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import org.wayout.common.internal.Words;

/** The lamp signs on one ULN2803A, which switches each lamp's cathode to 0 V. */
record LampDriver(DriverChannel chip, List<LampSign> signs) implements Circuit {
  static final String FUSE = "F 315 mA";
  private static final int ROW = 34;

  /** A lamp, the pin that lights it and the channel between them. */
  record Lamp(String name, HeaderPin pin, DriverChannel channel) {}

  record LampSign(String id, List<Lamp> lamps) {}

  /** Deals out channels in the file's order, and keeps each sign on one chip. */
  static List<LampDriver> of(NodeDevices node) {
    List<LampDriver> drivers = new ArrayList<>();
    DriverChannel free = DriverChannel.FIRST;
    for (var sign : node.lampSigns()) {
      if (sign.wiring().pins().isEmpty()) {
        continue;
      }
      free = free.withRoomFor(sign.wiring().pins().size());
      if (free.chip() > drivers.size()) {
        drivers.add(new LampDriver(free, new ArrayList<>()));
      }
      List<Lamp> lamps = new ArrayList<>();
      for (var lamp : sign.wiring().pins().entrySet()) {
        lamps.add(new Lamp(Words.of(lamp.getKey()), HeaderPin.gpio(lamp.getValue()), free));
        free = free.next();
      }
      drivers.get(drivers.size() - 1).signs.add(new LampSign(sign.id(), lamps));
    }
    return drivers;
  }

  /** The first channel that no lamp has. */
  static DriverChannel spare(List<LampDriver> drivers) {
    return drivers.stream()
        .flatMap(driver -> driver.signs.stream())
        .flatMap(sign -> sign.lamps.stream())
        .reduce((earlier, later) -> later)
        .map(last -> last.channel.next().withRoomFor(1))
        .orElse(DriverChannel.FIRST);
  }

  @Override
  public String name() {
    return chip.chip() == 1 ? "lamp-sign" : "lamp-sign-" + chip.chip();
  }

  @Override
  public String title() {
    return "Lamp signs on driver " + chip.chipName();
  }

  @Override
  public List<Wire> wires() {
    String u = chip.chipName() + " ";
    List<Wire> wires = new ArrayList<>();
    for (LampSign sign : signs) {
      for (Lamp lamp : sign.lamps) {
        String purpose = lamp.name + ", " + sign.id;
        wires.add(new Wire(lamp.pin, u + lamp.channel.input(), purpose));
        wires.add(new Wire(u + lamp.channel.output(), "the lamp's − lead", purpose));
      }
      wires.add(new Wire("+12 V", FUSE + " fuse, then every lamp's + lead", sign.id));
    }
    wires.add(new Wire(u + DriverChannel.COMMON, "+12 V", "clamp diodes"));
    wires.add(new Wire(u + DriverChannel.GROUND, "0 V terminal", "lamp current"));
    wires.add(Power.COMMON_GROUND);
    return wires;
  }

  @Override
  public int draw(Svg svg) {
    int bottom = 110 + signs.stream().mapToInt(sign -> sign.lamps.size() * ROW + 46).sum();
    Symbols.pi(svg, 90, bottom);
    chip(svg, chip, 90, bottom);
    int y = 156;
    for (LampSign sign : signs) {
      int lastY = y + (sign.lamps.size() - 1) * ROW;
      Symbols.remote(svg, 500, y - 42, 230, lastY - y + 62, sign.id);
      svg.line(WireColour.SUPPLY, 700, lastY + 1, 700, y, 850, y);
      Symbols.fuse(svg, 785, y, FUSE);
      Symbols.supply(svg, WireColour.SUPPLY, 850, y, "+12 V");
      for (Lamp lamp : sign.lamps) {
        channel(svg, lamp.pin, lamp.channel, y, 590);
        svg.line(WireColour.SUPPLY, 590, y, 700, y);
        svg.dot(WireColour.SUPPLY, 700, y);
        svg.start(512, y - 6, lamp.name);
        Symbols.led(svg, 590, y);
        Symbols.resistor(svg, 650, y, "");
        y += ROW;
      }
      y += 46;
    }
    return bottom + 24;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "A lamp is a 12 V LED module with its own resistor, of at most %s mA. It is lit while its"
                .formatted(CurrentBudget.LAMP_MA)
            + " pin is high. Never wire a lamp straight to a pin. Chip pins are in brackets.",
        "Each sign has its own fuse, at the node, so that one burnt cable leaves the others lit."
            + " At most %s m of cable to a sign.".formatted(Cable.Kind.LAMPS.maxM),
        "In config.txt: dtparam=strict_gpiod. Without it a crashed node leaves an old arrow lit.");
  }

  /** The chip with its supply and ground, and the Pi's ground beside it. */
  static void chip(Svg svg, DriverChannel chip, int top, int bottom) {
    svg.box(250, top, 190, bottom - top, "", chip.chipName() + ", ULN2803A");
    svg.centre(345, top + 15, DriverChannel.COMMON);
    Symbols.supply(svg, WireColour.SUPPLY, 345, top - 1, "+12 V");
    svg.centre(345, bottom - 7, DriverChannel.GROUND);
    Symbols.ground(svg, 345, bottom + 1);
    Symbols.piPin(svg, Power.GROUND, bottom - 14, 195);
    Symbols.ground(svg, 195, bottom - 14);
  }

  /** A pin's wire into the chip, and the switched wire out of it as far as {@code toX}. */
  static void channel(Svg svg, HeaderPin pin, DriverChannel channel, int y, int toX) {
    Symbols.piPin(svg, pin, y, 250);
    svg.start(256, y + 4, channel.input());
    svg.end(434, y + 4, channel.output());
    svg.line(WireColour.SWITCHED, 440, y, toX, y);
  }
}
