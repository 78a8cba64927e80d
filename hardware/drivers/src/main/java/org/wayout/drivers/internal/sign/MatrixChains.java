package org.wayout.drivers.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wayout.common.internal.DeviceWiring;
import org.wayout.common.internal.SignWiring;
import org.wayout.drivers.internal.board.Board;

/** A node's matrix signs, chain by chain. */
final class MatrixChains implements SignDriver {
  private final Board board;
  private final List<MatrixSigns> chains = new ArrayList<>();

  MatrixChains(Board board) {
    this.board = board;
  }

  @Override
  public void wire(Map<String, SignWiring> all) {
    chains.forEach(chain -> chain.clearAllBut(all));
    chains.clear();
    Map<Integer, Map<String, SignWiring.Matrix>> byChain = new TreeMap<>();
    DeviceWiring.only(SignWiring.Matrix.class, all)
        .forEach(
            (id, matrix) ->
                byChain.computeIfAbsent(matrix.chain(), unused -> new HashMap<>()).put(id, matrix));
    byChain.forEach((chipSelect, on) -> chains.add(new MatrixSigns(board, chipSelect, on)));
  }

  @Override
  public void show(
      Map<String, Display> displays, long frame, boolean refresh, Map<String, Shown> shown) {
    chains.forEach(chain -> chain.show(displays, frame, refresh, shown));
  }
}
