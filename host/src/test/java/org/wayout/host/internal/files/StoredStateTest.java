package org.wayout.host.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class StoredStateTest {
  private final BlockingQueue<Optional<String>> told = new LinkedBlockingQueue<>();

  @TempDir Path folder;

  @Test
  void theLastOfManyStatesIsThereAfterARestart() {
    Path file = folder.resolve("not/made/yet/state.json");
    try (var state = new StoredState(file, 1, told::add)) {
      assertThat(state.load()).isNull();
      for (byte i = 0; i <= 100; i++) {
        state.save(new byte[] {i});
      }
      state.awaitWritten(60_000);
    }
    try (var again = new StoredState(file, 1, told::add)) {
      assertThat(again.load()).containsExactly(100);
    }
  }

  @Test
  void aRefusedStateIsReportedKeptAndWrittenLater() throws IOException, InterruptedException {
    Path notAFolder = Files.createFile(folder.resolve("data"));
    try (var state = new StoredState(notAFolder.resolve("state.json"), 1, told::add)) {
      state.save(new byte[] {7});
      assertThat(told.take().orElseThrow()).startsWith("cannot write " + state.path());
      assertThat(state.load()).containsExactly(7);

      Files.delete(notAFolder);
      Optional<String> trouble;
      do {
        trouble = told.take();
      } while (trouble.isPresent());
      assertThat(state.path()).hasBinaryContent(new byte[] {7});
    }
  }
}
