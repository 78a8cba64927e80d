package org.wayout.sheets.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wayout.common.internal.AnalogueInput;
import org.wayout.common.internal.Words;
import org.wayout.sheets.internal.NodeDevices.Wired;

/** One ADS1115 on the I2C bus, with the sensors of smoke or CO on its inputs. */
record ConverterCircuit(List<Wired<AnalogueInput>> inputs) implements Circuit {
  private static final HeaderPin SUPPLY = new HeaderPin(1);
  private static final HeaderPin SDA = HeaderPin.gpio(2);
  private static final HeaderPin SCL = HeaderPin.gpio(3);
  private static final HeaderPin GROUND = new HeaderPin(34);
  private static final List<String> ADDR_TO = List.of("GND", "VDD", "SDA", "SCL");
  private static final int ROW = 125;

  static List<ConverterCircuit> of(NodeDevices node) {
    return node.analogueInputs().stream()
        .sorted(Comparator.comparingInt(input -> input.wiring().channel()))
        .collect(
            Collectors.groupingBy(
                input -> input.wiring().address(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(ConverterCircuit::new)
        .toList();
  }

  @Override
  public String name() {
    return "analogue-" + first().converter();
  }

  @Override
  public String title() {
    return "Analogue inputs at " + first().converter();
  }

  @Override
  public List<Wire> wires() {
    List<Wire> wires = new ArrayList<>();
    wires.add(new Wire(SUPPLY, "ADS1115 VDD", "supply"));
    wires.add(new Wire(SDA, "ADS1115 SDA", "I2C data"));
    wires.add(new Wire(SCL, "ADS1115 SCL", "I2C clock"));
    wires.add(new Wire(GROUND, "ADS1115 GND", "ground"));
    wires.add(new Wire("ADS1115 ADDR", "ADS1115 " + addrTo(), "address " + first().converter()));
    for (var input : inputs) {
      AnalogueInput line = input.wiring();
      wires.add(new Wire("+12 V", "F 50 mA fuse, then the sensor's +", input.id()));
      wires.add(
          new Wire(
              "The sensor's signal",
              "%s to GND, and 10 kΩ to A%s".formatted(load(line), line.channel()),
              "%s V in clean air, %s V at %s"
                  .formatted(
                      Words.of(line.zeroV()), Words.of(line.fullV()), Words.of(line.full()))));
    }
    return wires;
  }

  @Override
  public int draw(Svg svg) {
    int bottom = Math.max(260, 90 + inputs.size() * ROW);
    Symbols.pi(svg, 60, 260);
    svg.box(210, 60, 130, bottom - 60, "ADS1115", "ADDR to " + addrTo());
    List<HeaderPin> pins = List.of(SUPPLY, SDA, SCL, GROUND);
    List<String> names = List.of("VDD", "SDA", "SCL", "GND");
    for (int i = 0; i < pins.size(); i++) {
      Symbols.piPin(svg, pins.get(i), 130 + i * 35, 210);
      svg.start(217, 134 + i * 35, names.get(i));
    }
    svg.dot(WireColour.GROUND, 180, 235);
    Symbols.ground(svg, 180, 235);
    int y = 130;
    for (var input : inputs) {
      sensor(svg, input, y);
      y += ROW;
    }
    return bottom;
  }

  private static void sensor(Svg svg, Wired<AnalogueInput> input, int y) {
    svg.end(333, y + 4, "A" + input.wiring().channel());
    svg.line(WireColour.SIGNAL, 340, y, 590, y);
    Symbols.resistor(svg, 395, y, "10 kΩ");
    svg.dot(WireColour.SIGNAL, 460, y);
    svg.line(WireColour.SIGNAL, 460, y, 460, y + 30);
    Symbols.ground(svg, 460, y + 44);
    Symbols.uprightResistor(svg, 460, y + 30, load(input.wiring()));
    Symbols.remote(svg, 550, y - 52, 210, 106, input.id());
    if (isLoop(input.wiring())) {
      svg.box(590, y - 22, 130, 48, "Transmitter", "4 to 20 mA");
    } else {
      svg.box(590, y - 22, 130, 48, "Sensor", "voltage output");
      Symbols.ground(svg, 655, y + 27);
    }
    svg.end(585, y - 6, isLoop(input.wiring()) ? "−" : "out");
    svg.start(726, y - 6, "+");
    svg.line(WireColour.SUPPLY, 720, y, 860, y);
    Symbols.fuse(svg, 805, y, "F 50 mA");
    Symbols.supply(svg, WireColour.SUPPLY, 860, y, "+12 V");
  }

  @Override
  public List<String> notes() {
    return List.of(
        "Keep the converter in the node's box; further ones share its four wires. One twisted pair to"
            + " each transmitter, of at most %s m. It must work from 9 V."
                .formatted(Cable.Kind.LOOP.maxM),
        "The resistor to GND must be good to 1%. It takes a cut wire to 0 V, which is a fault if"
            + " clean air gives 0.1 V or more. No input may see over 3.3 V for long. A sensor with a"
            + " voltage output needs a third wire for GND, and the supply that its maker says.",
        "In config.txt: " + first().overlay());
  }

  private static boolean isLoop(AnalogueInput line) {
    return line.zeroV() == 0.4 && line.fullV() == 2;
  }

  private static String load(AnalogueInput line) {
    return isLoop(line) ? "100 Ω" : "100 kΩ";
  }

  private AnalogueInput first() {
    return inputs.get(0).wiring();
  }

  private String addrTo() {
    return ADDR_TO.get(first().address() % ADDR_TO.size());
  }
}
