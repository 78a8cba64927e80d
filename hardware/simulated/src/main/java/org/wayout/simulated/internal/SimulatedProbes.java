package org.wayout.simulated.internal;

import java.nio.file.Path;
import java.util.HexFormat;
import org.wayout.common.internal.ProbeId;

/** A tree of files like the kernel's {@code /sys/bus/w1/devices}. */
public final class SimulatedProbes {
  private static final double DIES_ABOVE_C = 125;

  private final Path devices;

  SimulatedProbes(Path devices) {
    this.devices = devices;
    SimulatedPi.makeDevice(devices.resolve("w1_bus_master1").resolve("therm_bulk_read"));
  }

  public Path devices() {
    return devices;
  }

  /** Plugs a probe in if need be, and sets its temperature. Above 125 °C it gives no answer. */
  public void set(ProbeId id, double celsius) {
    write(id, celsius > DIES_ABOVE_C ? "" : readout(celsius));
  }

  /** Cuts a probe off. As in the kernel, its folder stays and its file reads as empty. */
  public void unplug(ProbeId id) {
    write(id, "");
  }

  /** Sets the exact contents of a probe's file. */
  public synchronized void write(ProbeId id, String text) {
    SimulatedPi.put(file(id), text);
  }

  public Path file(ProbeId id) {
    return devices.resolve(id.toString()).resolve("w1_slave");
  }

  /** What the kernel prints for a genuine probe at 12 bits. */
  private static String readout(double celsius) {
    int sixteenths = (int) Math.round(celsius * 16);
    byte[] scratchpad = HexFormat.of().parseHex("00004b467fff001000");
    scratchpad[0] = (byte) sixteenths;
    scratchpad[1] = (byte) (sixteenths >> 8);
    scratchpad[6] = (byte) (0x10 - (sixteenths & 0x0F));
    scratchpad[8] = (byte) ProbeId.crc8(scratchpad, 8);
    String bytes = HexFormat.ofDelimiter(" ").formatHex(scratchpad);
    String crc = HexFormat.of().toHexDigits(scratchpad[8]);
    return bytes + " : crc=" + crc + " YES\n" + bytes + " t=" + sixteenths * 1000 / 16 + "\n";
  }
}
