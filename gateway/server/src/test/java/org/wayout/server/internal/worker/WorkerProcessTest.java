package org.wayout.server.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.common.internal.InputException;

class WorkerProcessTest {
  static final class Obey implements Job {
    @Override
    public List<byte[]> run(List<byte[]> inputs) {
      System.out.println("A library's chatter must not get into the answer.");
      return switch (new String(inputs.get(0), UTF_8)) {
        case "pid" -> List.of(Long.toString(ProcessHandle.current().pid()).getBytes(UTF_8));
        case "refuse" -> throw new InputException("no, and here is why");
        case "grow" -> List.of(new byte[100 << 20]);
        default -> inputs;
      };
    }
  }

  @Test
  void theWorkerStaysUntilAJobKillsItAndEndsWithTheGateway() {
    long second;
    try (var worker = new WorkerProcess("-Xmx32m")) {
      long first = pid(worker);
      assertThatThrownBy(() -> worker.run(Obey.class, Spool.of("refuse")))
          .isInstanceOf(InputException.class)
          .hasMessage("no, and here is why");
      byte[] large = new byte[3_000_000];
      new Random(1).nextBytes(large);
      assertThat(worker.run(Obey.class, Spool.of("echo"), Spool.of(large)).get(1).bytes())
          .isEqualTo(large);
      assertThat(pid(worker)).isEqualTo(first).isNotEqualTo(ProcessHandle.current().pid());

      assertThatThrownBy(() -> worker.run(Obey.class, Spool.of("grow")))
          .isInstanceOfSatisfying(
              JobFailedException.class, e -> assertThat(e.outOfMemory()).isTrue());
      second = pid(worker);
      assertThat(second).isNotEqualTo(first);
    }
    assertThat(ProcessHandle.of(second)).isEmpty();
  }

  private static long pid(WorkerProcess worker) {
    return Long.parseLong(worker.run(Obey.class, Spool.of("pid")).get(0).text());
  }
}
