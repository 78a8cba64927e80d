package org.wayout.server.internal.store;

import java.util.regex.Pattern;

/**
 * About how much memory a building file takes once it is in force, from a glance at its text. It
 * parses nothing, since parsing can itself take all the memory. It leaves out the layers of a tall
 * building, which the text does not show: see {@link
 * org.wayout.planner.internal.routing.LayerSize}.
 */
final class SizeGuess {
  static final int PER_CHARACTER = 4;

  private static final int PER_CELL = 45;
  private static final int PER_STAIR_CELL = 250;
  private static final int PER_VALUE = 250;
  private static final Pattern HIDES_SIZE =
      Pattern.compile("map[\"']?\\s*+:\\s*+[^|]|[-:,\\[]\\s*+\\*\\S");

  private SizeGuess() {}

  /** Whether the text shows all that it holds, with no aliases and no quoted maps. */
  static boolean trustworthy(String text) {
    return !HIDES_SIZE.matcher(text).find();
  }

  static long bytes(String text) {
    long bytes = (long) PER_CHARACTER * text.length();
    long rows = 0;
    long widest = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      boolean words = false;
      long stairs = 0;
      for (end = start; end < text.length() && text.charAt(end) != '\n'; end++) {
        char c = text.charAt(end);
        bytes += c == ':' || c == ',' ? PER_VALUE : 0;
        stairs += c == 'S' ? 1 : 0;
        words |= c == ':' || (c >= 'a' && c <= 'z');
      }
      if (words) {
        bytes += PER_CELL * rows * widest;
        rows = 0;
        widest = 0;
      } else {
        // A map takes its whole rectangle, however short most of its rows are.
        rows++;
        widest = Math.max(widest, end - start);
        bytes += PER_STAIR_CELL * stairs;
      }
    }
    return bytes + PER_CELL * rows * widest;
  }
}
