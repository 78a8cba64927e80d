package org.wayout.drivers.internal.sign;

import java.util.HashMap;
import java.util.Map;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.drivers.internal.board.Board;

/** A node's lamp signs. */
final class LampSigns implements SignDriver {
  private final Board board;
  private final Map<String, LampSign> signs = new HashMap<>();
  private Map<String, SignWiring.Lamps> wiring = Map.of();

  LampSigns(Board board) {
    this.board = board;
  }

  @Override
  public void wire(Map<String, SignWiring> all) {
    wiring.forEach(
        (id, old) -> {
          LampSign gone = old.equals(all.get(id)) ? null : signs.remove(id);
          if (gone != null) {
            gone.clear();
          }
        });
    wiring = DeviceWiring.only(SignWiring.Lamps.class, all);
    wiring.forEach((id, lamps) -> signs.computeIfAbsent(id, added -> new LampSign(board, lamps)));
  }

  @Override
  public void show(
      Map<String, Display> displays, long frame, boolean refresh, Map<String, Shown> shown) {
    signs.forEach(
        (id, sign) -> {
          Display display = displays.get(id);
          if (display == null) {
            sign.clear();
          }
          shown.put(
              id, display == null ? new Shown(null, null) : sign.show(display, frame, refresh));
        });
  }
}
