package org.wayout.web.internal.evacuee;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.net.URLEncoder;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.Words;
import org.wayout.planner.internal.building.Floor;
import org.wayout.planner.internal.building.Sign;
import org.wayout.web.internal.console.FloorNames;

/**
 * The QR code that opens a sign's page.
 *
 * @param size modules along a side, with the blank margin
 * @param path the dark modules, as an SVG path
 */
record Label(String sign, String floor, String url, int size, String path) {
  private static final int MARGIN = 4;

  static Label of(String address, Sign sign, Floor floor) {
    String url = address + "/way/?sign=" + URLEncoder.encode(sign.id(), UTF_8);
    ByteMatrix modules;
    try {
      modules = Encoder.encode(url, ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new InputException("the address is too long for a QR code; use a shorter one", e);
    }
    var path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      int run = 0;
      for (int x = 0; x <= modules.getWidth(); x++) {
        if (x < modules.getWidth() && modules.get(x, y) == 1) {
          run++;
        } else if (run > 0) {
          path.append("M" + (x + MARGIN) + " " + (y + MARGIN) + "v1h-" + run + "v-1z");
          run = 0;
        }
      }
    }
    return new Label(
        sign.id(), FloorNames.of(floor), url, modules.getWidth() + 2 * MARGIN, path.toString());
  }

  /** An address as typed, without its last slash. Labels are printed, so a bad one is refused. */
  static String address(String typed) {
    String address = typed.strip().replaceFirst("/$", "");
    if (!address.matches("https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:[0-9]{1,5})?")) {
      throw new InputException(
          Words.quote(typed)
              + " is not an address for phones; write it as http://192.168.1.20:8080");
    }
    return address;
  }
}
