package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.List;
import org.wayout.common.internal.SensorWiring.Contact;
import org.wayout.sheets.internal.NodeDevices.Wired;

/** Dry contacts of detectors and of the fire panel, each between a pin and ground. */
record ContactCircuit(List<Wired<Contact>> contacts) implements Circuit {
  private static final HeaderPin PULL_UP = new HeaderPin(17);
  private static final HeaderPin RETURN = new HeaderPin(39);
  private static final int ROW = 125;

  @Override
  public String name() {
    return "contacts";
  }

  @Override
  public String title() {
    return "Contacts";
  }

  @Override
  public List<Wire> wires() {
    List<Wire> wires = new ArrayList<>();
    for (var contact : contacts) {
      HeaderPin pin = HeaderPin.gpio(contact.wiring().pin());
      wires.add(new Wire(pin, "1 kΩ, then " + terminal(contact), contact.id()));
    }
    wires.add(new Wire(PULL_UP, "10 kΩ to each contact's wire", "pull-ups"));
    wires.add(new Wire(RETURN, "COM of every contact", "ground"));
    wires.add(new Wire("Each contact's GPIO", "100 nF, then GND", "filter"));
    return wires;
  }

  @Override
  public int draw(Svg svg) {
    int returnY = 130 + contacts.size() * ROW;
    Symbols.pi(svg, 60, returnY + 20);
    Symbols.piPin(svg, PULL_UP, 105, 195);
    Symbols.supply(svg, WireColour.LOGIC_SUPPLY, 195, 105, "3V3");
    Symbols.piPin(svg, RETURN, returnY, 861);
    svg.dot(WireColour.GROUND, 195, returnY);
    Symbols.ground(svg, 195, returnY);
    int y = 175;
    for (var contact : contacts) {
      Contact wiring = contact.wiring();
      Symbols.piPin(svg, HeaderPin.gpio(wiring.pin()), y, 690);
      Symbols.capacitor(svg, WireColour.SIGNAL, 220, y, "100 nF");
      Symbols.resistor(svg, 320, y, "1 kΩ");
      svg.line(WireColour.SIGNAL, 410, y, 410, y - 28);
      svg.dot(WireColour.SIGNAL, 410, y);
      Symbols.supply(svg, WireColour.LOGIC_SUPPLY, 410, y - 42, "3V3");
      Symbols.uprightResistor(svg, 410, y - 28, "10 kΩ");
      svg.line(WireColour.GROUND, 690, y, 860, y, 860, returnY);
      svg.dot(WireColour.GROUND, 860, y);
      Symbols.remote(svg, 550, y - 48, 280, 96, contact.id());
      Symbols.contact(svg, 690, y, wiring.normallyClosed());
      svg.end(664, y - 7, terminal(contact));
      svg.start(718, y - 7, "COM");
      svg.centre(
          690,
          y + 22,
          wiring.source() == Contact.Source.PANEL
              ? "fire panel's alarm relay"
              : "detector's relay");
      svg.centre(690, y + 38, wiring.normallyClosed() ? "opens on fire" : "closes on fire");
      y += ROW;
    }
    return returnY + 24;
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Volt-free contacts only: any outside voltage destroys the Pi. One twisted pair to each,"
            + " of at most %s m. Contacts are drawn with no fire."
                .formatted(Cable.Kind.CONTACT.maxM),
        "A cut wire to a normally closed (NC) contact reads as fire. A cut wire to a normally open"
            + " (NO) contact is never noticed, so test those regularly.");
  }

  private static String terminal(Wired<Contact> contact) {
    return contact.wiring().normallyClosed() ? "NC" : "NO";
  }
}
