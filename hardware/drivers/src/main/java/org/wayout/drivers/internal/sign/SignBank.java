package org.wayout.drivers.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.SignWiring;
import org.wayout.drivers.internal.board.Board;

/** All of a node's signs, flashing in step. A sign that fails is reported and stops no other. */
public final class SignBank {
  private static final long FRAME_MS = 250;
  private static final long REFRESH_MS = 1000;

  private final Board board;
  private final Map<String, LampSign> lampSigns = new HashMap<>();
  private final List<MatrixSigns> chains = new ArrayList<>();
  private Map<String, SignWiring> wiring = Map.of();
  private Map<String, Display> displays = Map.of();
  private Map<String, Shown> shown = Map.of();
  private long firstFrameMs;
  private long nextFrameMs = Long.MIN_VALUE;
  private long nextRefreshMs = Long.MIN_VALUE;

  public SignBank(Board board) {
    this.board = board;
  }

  /** Takes new wiring. A sign that is gone goes dark, as nothing would keep its arrow true. */
  public void wire(Map<String, SignWiring> signs) {
    if (signs.equals(wiring)) {
      return;
    }
    for (var old : wiring.entrySet()) {
      if (!old.getValue().equals(signs.get(old.getKey()))) {
        LampSign gone = lampSigns.remove(old.getKey());
        if (gone != null) {
          gone.clear();
        }
      }
    }
    chains.forEach(chain -> chain.clearAllBut(signs));
    chains.clear();
    Map<Integer, Map<String, SignWiring.Matrix>> byChain = new TreeMap<>();
    signs.forEach(
        (id, sign) -> {
          if (sign instanceof SignWiring.Lamps lamps) {
            lampSigns.computeIfAbsent(id, unused -> new LampSign(board, lamps));
          } else if (sign instanceof SignWiring.Matrix matrix) {
            byChain.computeIfAbsent(matrix.chain(), unused -> new HashMap<>()).put(id, matrix);
          }
        });
    byChain.forEach((chipSelect, on) -> chains.add(new MatrixSigns(board, chipSelect, on)));
    wiring = Map.copyOf(signs);
    nextFrameMs = Long.MIN_VALUE;
  }

  /** Brings the hardware up to date. Call it on a change, and at the latest at {@link #dueMs}. */
  public Map<String, Shown> show(long nowMs, Map<String, Display> wanted) {
    if (!wanted.equals(displays)) {
      // The flash starts over, so that a new arrow never waits for the end of a pause.
      displays = Map.copyOf(wanted);
      firstFrameMs = nowMs;
    } else if (nowMs < nextFrameMs) {
      return shown;
    }
    long frame = (nowMs - firstFrameMs) / FRAME_MS;
    boolean refresh = nowMs >= nextRefreshMs;
    Map<String, Shown> now = new HashMap<>();
    lampSigns.forEach((id, sign) -> now.put(id, showOn(sign, id, frame, refresh)));
    chains.forEach(chain -> chain.show(displays, frame, refresh, now));
    nextFrameMs = firstFrameMs + (frame + 1) * FRAME_MS;
    nextRefreshMs = refresh ? nextFrameMs - FRAME_MS + REFRESH_MS : nextRefreshMs;
    shown = now;
    return shown;
  }

  /** When the next frame is due. */
  public long dueMs() {
    return nextFrameMs;
  }

  /** Leaves every sign lit, steady and marked as alone, for a node that is stopping. */
  public void hold(long nowMs) {
    Map<String, Display> held = new HashMap<>();
    displays.forEach((id, d) -> held.put(id, new Display(d.aspect(), Display.Rhythm.STEADY, true)));
    displays = Map.of();
    show(nowMs, held);
  }

  private Shown showOn(LampSign sign, String id, long frame, boolean refresh) {
    Display display = displays.get(id);
    if (display == null) {
      sign.clear();
      return new Shown(null, null);
    }
    return sign.show(display, frame, refresh);
  }
}
