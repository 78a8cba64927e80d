package org.wayout.server.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wayout.common.internal.InputException;

/**
 * The program that a {@link WorkerProcess} starts. It reads a job's class name and inputs, writes
 * an {@link Outcome} and its outputs, and so on until the gateway hangs up. Each list is a count,
 * then each item's length and bytes.
 */
final class Worker {
  enum Outcome {
    DONE,
    /** The one output is the message. */
    REFUSED,
    /** The one output is the stack trace. */
    FAILED
  }

  private Worker() {}

  public static void main(String[] args) throws IOException {
    var in = new DataInputStream(System.in);
    var out = new DataOutputStream(new BufferedOutputStream(System.out));
    System.setOut(System.err);
    yieldToTheGateway();
    while (true) {
      serve(in, out);
    }
  }

  private static void serve(DataInputStream in, DataOutputStream out) throws IOException {
    String job = in.readUTF();
    List<byte[]> inputs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      byte[] input = new byte[in.readInt()];
      in.readFully(input);
      inputs.add(input);
    }
    try {
      var constructor = Class.forName(job).asSubclass(Job.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      answer(out, Outcome.DONE, constructor.newInstance().run(inputs));
    } catch (InputException e) {
      answer(out, Outcome.REFUSED, List.of(String.valueOf(e.getMessage()).getBytes(UTF_8)));
    } catch (IOException | ReflectiveOperationException | RuntimeException | StackOverflowError e) {
      var trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      answer(out, Outcome.FAILED, List.of(trace.toString().getBytes(UTF_8)));
    }
  }

  private static void answer(DataOutputStream out, Outcome outcome, List<byte[]> outputs)
      throws IOException {
    out.writeUTF(outcome.name());
    out.writeInt(outputs.size());
    for (byte[] output : outputs) {
      out.writeInt(output.length);
      out.write(output);
    }
    out.flush();
  }

  /** Ends with the gateway even in mid-job, and goes first if the machine runs out of memory. */
  @SuppressWarnings("FutureReturnValueIgnored") // Halting cannot fail.
  private static void yieldToTheGateway() {
    ProcessHandle.current()
        .parent()
        .map(ProcessHandle::onExit)
        .ifPresent(exit -> exit.thenRun(() -> Runtime.getRuntime().halt(1)));
    try {
      Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000");
    } catch (IOException notLinux) {
      // Other systems have no such choice.
    }
  }
}
