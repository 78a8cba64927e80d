package org.wayout.web.internal.setup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.web.internal.http.ApiJson;

/**
 * Reads drawings outside the gateway's process. A small file can unpack to any size, and must not
 * take the memory that guides the signs.
 */
final class DrawingProcess {
  private static final Logger LOG = LoggerFactory.getLogger(DrawingProcess.class);
  private static final int MAX_SECONDS = 100;

  /** The job's answer as JSON, or an {@link InputException}. One job runs at a time. */
  synchronized byte[] run(DrawingJob job, byte[] drawing) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:MaxRAMPercentage=35",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                DrawingJob.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    CompletableFuture.delayedExecutor(MAX_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(ApiJson.MAPPER.writeValueAsBytes(job));
        in.write(0);
        in.write(drawing);
      } catch (IOException e) {
        LOG.debug("The reader of drawings ended early; its status tells why", e);
      }
      byte[] answer = process.getInputStream().readAllBytes();
      return switch (process.waitFor()) {
        case 0 -> answer;
        case DrawingJob.REFUSED ->
            throw new InputException(ApiJson.MAPPER.readValue(answer, String.class));
        default ->
            throw new InputException(
                "this drawing is damaged, or takes more memory or time than the gateway can spare; export it smaller, or try \"wayout import\" on a PC");
      };
    } finally {
      process.destroyForcibly();
    }
  }
}
