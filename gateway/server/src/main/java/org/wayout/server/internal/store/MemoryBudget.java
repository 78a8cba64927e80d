package org.wayout.server.internal.store;

import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayout.building.internal.file.BuildingFile;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.planner.internal.building.Building;
import org.wayout.planner.internal.routing.LayerSize;
import org.wayout.server.internal.worker.Job;
import org.wayout.server.internal.worker.JobFailedException;
import org.wayout.server.internal.worker.Spool;
import org.wayout.server.internal.worker.WorkerProcess;

/**
 * Refuses a building that will not fit in the heap beside the one in force. A guess settles the
 * clear cases at once, and any other is loaded on trial in another process. A building that has
 * been in force is never refused, since no guidance at all is worse.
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

  /** A building with no errors, the memory that it will hold, and a warning if that is too much. */
  record Admitted(Building building, long heldBytes, Optional<String> shortage) {}

  private record Size(long bytes, boolean atLeast) {
    static Size about(long bytes) {
      return new Size(bytes, false);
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
      throw new InputException(tooLarge(new Size(2 * SizeGuess.PER_CHARACTER * sizeBytes, true)));
    }
  }

  /**
   * Reads a building file, whose errors are told under {@code name}, or throws an {@link
   * InputException}.
   */
  Admitted admit(byte[] text, Path name, Stake stake) {
    boolean proven = stake == Stake.PROVEN;
    if (!proven) {
      admitText(text.length);
    }
    String decoded = SavedText.decode(text).text();
    long guess = SizeGuess.bytes(decoded);
    Building building = null;
    Size size;
    if (proven || (guess * stake.margin <= room() && SizeGuess.trustworthy(decoded))) {
      building = parse(text, name);
      long layers = LayerSize.bytes(building);
      long total = guess + layers;
      boolean clearlyFits = guess * stake.margin + layers <= room() && fits(total);
      // A trial that runs out of memory is slow, and at a restart nothing guides meanwhile.
      boolean clearlyNot = !fits(layers) || total > room();
      size = clearlyFits || clearlyNot ? Size.about(total) : measure(text, total, stake);
    } else {
      size = heldBytes + guess > heapBytes ? Size.about(guess) : measure(text, guess, stake);
    }
    Optional<String> shortage = Optional.empty();
    if (size.atLeast() || !fits(size.bytes())) {
      String cause = tooLarge(size);
      if (!proven) {
        throw new InputException(cause);
      }
      // Said now, since loading it may be the end of this process.
      LOG.warn("Loading the building that was in force, though memory is short: {}", cause);
      shortage = Optional.of(cause);
    }
    return new Admitted(building == null ? parse(text, name) : building, size.bytes(), shortage);
  }

  private static Building parse(byte[] text, Path name) {
    return BuildingFile.read(text).building(name.toString());
  }

  /** Notes what {@link #admit} said of the building that is now in force. */
  void hold(long bytes) {
    heldBytes = bytes;
  }

  private Size measure(byte[] text, long guess, Stake stake) {
    try {
      return Size.about(onTrial(TrialLoad.class, text));
    } catch (JobFailedException e) {
      if (e.outOfMemory()) {
        return new Size(Math.max(Math.max(guess, layersOnTrial(text)), room()), true);
      }
      if (stake == Stake.GUIDANCE) {
        throw new InputException(file + ": a trial load failed: " + e.getMessage(), e);
      }
      LOG.warn("{} is loaded untried: {}", file, e.getMessage());
      return Size.about(guess);
    }
  }

  /** The layers may be far more than a trial had room for, and the advice must cover them. */
  private long layersOnTrial(byte[] text) {
    try {
      return onTrial(TrialLayers.class, text);
    } catch (JobFailedException tooLargeEvenToRead) {
      return 0;
    }
  }

  private long onTrial(Class<? extends Job> job, byte[] text) {
    try (var worker = new WorkerProcess("-Xmx" + Math.max(16, room() / MEGABYTE) + "m")) {
      return Long.parseLong(
          worker.run(job, Spool.of(text), Spool.of(file.toString())).get(0).text());
    }
  }

  private boolean fits(long bytes) {
    return need(bytes) <= heapBytes;
  }

  private long room() {
    return heapBytes - baseBytes - heldBytes;
  }

  private long need(long bytes) {
    return baseBytes + (long) (HEADROOM * (heldBytes + bytes));
  }

  private String tooLarge(Size size) {
    long bytes = size.bytes();
    long reloadable = BASE_BYTES + (long) (HEADROOM * (bytes + Math.max(bytes, heldBytes)));
    // The collector keeps a part of -Xmx to itself.
    long advisedMb = (reloadable * 11 / 10 / MEGABYTE / 128 + 1) * 128;
    return "%s: this building needs %s %s MB of memory%s, and Java may use %s MB; use a larger cell_size or fewer devices, or restart with JAVA_OPTS=-Xmx%sm (the package reads it from /etc/default/wayout-gateway)"
        .formatted(
            file,
            size.atLeast() ? "at least" : "about",
            need(bytes) / MEGABYTE,
            heldBytes > 0 ? " while the one in force goes on guiding" : "",
            heapBytes / MEGABYTE,
            advisedMb);
  }
}
