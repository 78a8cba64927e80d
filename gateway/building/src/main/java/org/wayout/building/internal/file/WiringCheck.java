package org.wayout.building.internal.file;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.common.internal.SensorWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Pins;

/** Finds wiring that is missing, that clashes, or that takes a pin which the Pi needs. */
final class WiringCheck {
  private record PinUse(String owner, int line, String node, int pin) {}

  private final Findings findings;
  private final Ids claims;
  private final List<PinUse> pins = new ArrayList<>();
  private final Set<String> withProbes = new HashSet<>();
  private final Set<String> withMatrices = new HashSet<>();

  WiringCheck(Findings findings) {
    this.findings = findings;
    claims = new Ids(findings);
  }

  void sensor(String name, int line, @Nullable String node, @Nullable SensorWiring wiring) {
    warnIfUnwired(name, line, node, wiring, "ds18b20, bluetooth or contact");
    if (wiring instanceof SensorWiring.Probe probe) {
      claims.claim("probe " + probe.id(), name, line, "each probe has its own id");
      withProbes.add(node);
    } else if (wiring instanceof SensorWiring.Bluetooth radio) {
      claims.claim("address " + radio.address(), name, line, "each thermometer has its own");
    } else if (wiring instanceof SensorWiring.Contact contact && node != null) {
      pin(name, line, node, contact.pin());
    }
  }

  void sign(String name, int line, @Nullable String node, @Nullable SignWiring wiring) {
    warnIfUnwired(name, line, node, wiring, "lamps or matrix");
    if (wiring instanceof SignWiring.Lamps lamps) {
      lamps
          .pins()
          .forEach(
              (lamp, pin) ->
                  pin(
                      "the " + Words.of(lamp) + " lamp of " + name,
                      line,
                      node == null ? "of " + name : node,
                      pin));
      if (!lamps.pins().containsKey(SignWiring.Lamp.CROSS)) {
        findings.warn(
            line,
            name
                + " has no cross, so it goes dark when it has no arrow to show; add a \"cross\" lamp");
      }
    } else if (wiring instanceof SignWiring.Matrix matrix && node != null) {
      claims.claim(
          "position "
              + matrix.position()
              + " of chain "
              + matrix.chain()
              + " on node "
              + Words.quote(node),
          name,
          line,
          "number the modules from 0, nearest the Pi first");
      withMatrices.add(node);
    }
  }

  void pin(String owner, int line, String node, int pin) {
    claims.claim(
        "pin " + pin + " on node " + Words.quote(node), owner, line, "give each wire its own pin");
    pins.add(new PinUse(owner, line, node, pin));
  }

  private void warnIfUnwired(
      String name, int line, @Nullable String node, @Nullable Object wiring, String keys) {
    if (node == null) {
      findings.warn(
          line,
          name
              + " has no node yet; it is planned for, and works once it has \"node\""
              + (wiring == null ? " and " + keys : ""));
    } else if (wiring == null) {
      findings.warn(
          line, name + " has no wiring yet; it is planned for, and works once it has " + keys);
    }
  }

  /** Call last: whether a bus's pins are free depends on all of a node's devices. */
  void checkReservedPins() {
    for (PinUse use : pins) {
      Pins.reservation(use.pin())
          .ifPresent(
              reserved -> {
                boolean inUse =
                    switch (reserved) {
                      case HAT_ID -> true;
                      case ONE_WIRE -> withProbes.contains(use.node());
                      case SPI -> withMatrices.contains(use.node());
                      case I2C, SERIAL -> false;
                    };
                String free =
                    Pins.FREE.stream()
                        .filter(
                            pin ->
                                pins.stream()
                                    .noneMatch(
                                        other ->
                                            other.pin() == pin && other.node().equals(use.node())))
                        .findFirst()
                        .map(pin -> "use a free one, such as " + pin)
                        .orElse("move a device to another node");
                String message =
                    use.owner()
                        + " is on pin "
                        + use.pin()
                        + ", which is reserved for "
                        + reserved.purpose()
                        + "; "
                        + free;
                if (inUse) {
                  findings.error(use.line(), message);
                } else {
                  findings.warn(use.line(), message);
                }
              });
    }
  }
}
