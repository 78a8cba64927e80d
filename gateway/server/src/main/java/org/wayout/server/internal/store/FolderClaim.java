package org.wayout.server.internal.store;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;

/** Keeps a second gateway out of a data folder, and tells commands where the first one answers. */
public final class FolderClaim implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FolderClaim.class);
  private static final String RUNNING = "running.json";
  private static final int FORMAT = 1;

  private final Path folder;
  private @Nullable FileChannel lock;

  /** Makes the folder if need be. One that cannot be written is used all the same. */
  public FolderClaim(Path folder) {
    this.folder = folder;
    boolean taken;
    try {
      Files.createDirectories(folder);
      lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      taken = lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      LOG.debug("{} is not locked; the stored state and the journal will report why", folder, e);
      taken = false;
    }
    if (taken) {
      release();
      throw new InputException(
          folder + ": another gateway is using this folder; give each its own with --data");
    }
  }

  /** The address of the gateway that runs on a data folder. */
  public static URI addressIn(Path folder) {
    Path file = folder.resolve(RUNNING);
    if (!Files.notExists(file)) {
      try {
        Json running = Json.parseStored(UserFiles.read(file, 1), FORMAT);
        // After a crash the port may be another program's, which must not be sent the token.
        if (ProcessHandle.of(running.count("pid")).isPresent()) {
          return URI.create(running.text("address"));
        }
      } catch (MalformedException | IllegalArgumentException e) {
        throw new InputException(file + ": " + e.getMessage() + "; restart the gateway", e);
      }
    }
    throw new InputException(
        "no gateway is running on %s; start one with \"wayout serve\", or name its folder with --data"
            .formatted(folder));
  }

  public void announce(URI address) {
    Json running =
        new Json()
            .set("format", FORMAT)
            .set("pid", ProcessHandle.current().pid())
            .set("address", address.toString());
    try {
      UserFiles.replace(folder.resolve(RUNNING), running.bytes());
    } catch (IOException e) {
      LOG.warn("Commands will not find this gateway: {}: {}", folder, UserFiles.describe(e));
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(folder.resolve(RUNNING));
    } catch (IOException e) {
      LOG.debug("{} stays, and names a process that has ended", RUNNING, e);
    }
    release();
  }

  private void release() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      LOG.debug("The lock goes with the process", e);
    }
  }
}
