package org.wayout.simulated.internal;

import com.pi4j.io.exception.IOException;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProviderImpl;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProviderImpl;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import com.pi4j.plugin.mock.provider.spi.MockSpiProviderImpl;
import java.nio.file.Path;
import java.util.Arrays;
import org.wayout.drivers.internal.board.Board;

/** What is plugged into a Pi's header, at the level of volts and bytes. */
public interface PinHeader {
  /** Takes a pin's level, or returns false as a failed system call would. */
  boolean drive(int pin, boolean high);

  /** Whether something joins the pin to ground. */
  boolean grounded(int pin);

  /** Takes the bytes of one chip select pulse, or returns false as a failed system call would. */
  boolean shift(int chipSelect, byte[] bytes);

  /**
   * A board of Pi4J's mock pins and mock SPI, with this header plugged in. The folder stands for
   * the root of its file system and holds its D-Bus socket, so it never touches the host's own.
   */
  default Board board(Path folder) {
    String bus = "unix:path=" + folder.resolve("dbus").toAbsolutePath();
    return new Board(folder, bus, outputs(), inputs(), spi());
  }

  private MockDigitalOutputProviderImpl outputs() {
    return new MockDigitalOutputProviderImpl() {
      @Override
      public DigitalOutput create(DigitalOutputConfig config) {
        var output =
            new MockDigitalOutput(this, config) {
              @Override
              public DigitalOutput state(DigitalState level) {
                if (!drive(config.address(), level.isHigh())) {
                  throw new IOException("simulated failure");
                }
                return super.state(level);
              }
            };
        context.registry().add(output);
        return output;
      }
    };
  }

  private MockDigitalInputProviderImpl inputs() {
    return new MockDigitalInputProviderImpl() {
      @Override
      public DigitalInput create(DigitalInputConfig config) {
        var input =
            new MockDigitalInput(this, config) {
              @Override
              public DigitalState state() {
                boolean pulledUp = config.pull() == PullResistance.PULL_UP;
                return DigitalState.getState(pulledUp && !grounded(config.address()));
              }
            };
        context.registry().add(input);
        return input;
      }
    };
  }

  private MockSpiProviderImpl spi() {
    return new MockSpiProviderImpl() {
      @Override
      public Spi create(SpiConfig config) {
        // The plain mock keeps every byte for ever and forgets where each write ended.
        var spi =
            new MockSpi(this, config) {
              @Override
              public int write(byte[] data, int offset, int length) {
                byte[] bytes = Arrays.copyOfRange(data, offset, offset + length);
                return shift(config.address(), bytes) ? length : 0;
              }
            };
        context.registry().add(spi);
        return spi;
      }
    };
  }
}
