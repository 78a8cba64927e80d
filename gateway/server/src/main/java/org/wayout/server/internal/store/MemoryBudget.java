package org.wayout.server.internal.store;

import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.server.internal.worker.JobFailedException;
import org.wayout.server.internal.worker.Spool;
import org.wayout.server.internal.worker.WorkerProcess;

/**
 * Refuses a building that will not fit in the heap beside the one in force. A guess settles the
 * clear cases at once, and any other is loaded on trial in another process.
 */
final class MemoryBudget {
  private static final Logger LOG = LoggerFactory.getLogger(MemoryBudget.class);
  private static final long MEGABYTE = 1 << 20;

  /** For the broker, the pages and the journal. */
  private static final long BASE_BYTES = 48 * MEGABYTE;

  /** A fire, the consoles and the collector need room beside a building at rest. */
  private static final double HEADROOM = 1.5;

  /** What is lost if a guess is too low, and so how many times it must fit to go untried. */
  enum Stake {
    /** This very file has been in force, and a restart must be quick. */
    PROVEN(HEADROOM),
    /** There is no other building to guide. */
    FIRST(4),
    /** Another building is in force, or could be. */
    GUIDANCE(16);

    private final double margin;

    Stake(double margin) {
      this.margin = margin;
    }
  }

  private final Path file;
  private final long heapBytes;
  private final long baseBytes;
  private volatile long heldBytes;

  MemoryBudget(Path file, long heapBytes) {
    this.file = file;
    this.heapBytes = heapBytes;
    baseBytes = Math.min(BASE_BYTES, heapBytes / 2);
  }

  /** Call it before reading a file, which is held several times over while it is looked at. */
  void admitText(long sizeBytes) {
    if (2 * SizeGuess.PER_CHARACTER * sizeBytes > room()) {
      throw tooLarge("at least", 2 * SizeGuess.PER_CHARACTER * sizeBytes);
    }
  }

  /** The bytes that this building will hold, or an {@link InputException}. */
  long admit(byte[] text, Stake stake) {
    admitText(text.length);
    String decoded = SavedText.decode(text).text();
    long guess = SizeGuess.bytes(decoded);
    boolean proven = stake == Stake.PROVEN;
    if (guess * stake.margin <= room() && (proven || SizeGuess.trustworthy(decoded))) {
      return guess;
    }
    if (!proven && heldBytes + guess > heapBytes) {
      throw tooLarge("about", guess);
    }
    long measured = measure(text, guess, stake);
    if (need(measured) > heapBytes) {
      throw tooLarge("about", measured);
    }
    return measured;
  }

  /** Notes what {@link #admit} said of the building that is now in force. */
  void hold(long bytes) {
    heldBytes = bytes;
  }

  private long measure(byte[] text, long guess, Stake stake) {
    try (var worker = new WorkerProcess("-Xmx" + Math.max(16, room() / MEGABYTE) + "m")) {
      Spool used = worker.run(TrialLoad.class, Spool.of(text), Spool.of(file.toString())).get(0);
      return Long.parseLong(used.text());
    } catch (JobFailedException e) {
      if (e.outOfMemory()) {
        throw tooLarge("at least", Math.max(guess, room()));
      }
      if (stake == Stake.GUIDANCE) {
        throw new InputException(file + ": a trial load failed: " + e.getMessage(), e);
      }
      LOG.warn("{} is loaded untried: {}", file, e.getMessage());
      return guess;
    }
  }

  private long room() {
    return heapBytes - baseBytes - heldBytes;
  }

  private long need(long bytes) {
    return baseBytes + (long) (HEADROOM * (heldBytes + bytes));
  }

  private InputException tooLarge(String about, long bytes) {
    long reloadable = BASE_BYTES + (long) (HEADROOM * (bytes + Math.max(bytes, heldBytes)));
    // The collector keeps a part of -Xmx to itself.
    long advisedMb = (reloadable * 11 / 10 / MEGABYTE / 128 + 1) * 128;
    return new InputException(
        "%s: this building needs %s %s MB of memory%s, and Java may use %s MB; use a larger cell_size or fewer devices, or restart with JAVA_OPTS=-Xmx%sm (the package reads it from /etc/default/wayout-gateway)"
            .formatted(
                file,
                about,
                need(bytes) / MEGABYTE,
                heldBytes > 0 ? " while the one in force goes on guiding" : "",
                heapBytes / MEGABYTE,
                advisedMb));
  }
}
