package org.wayout.server.internal.store;

import java.util.Iterator;
import java.util.regex.Pattern;

/**
 * About how much memory a building file takes once it is in force, from a glance at its text. It
 * parses nothing, since parsing can itself take all the memory.
 *
 * @param plain whether the text shows all that it holds, with no aliases and no quoted maps
 */
record SizeGuess(long bytes, boolean plain) {
  static final int PER_CHARACTER = 4;

  private static final int PER_CELL = 45;
  private static final int PER_STAIR_CELL = 250;
  private static final int PER_VALUE = 250;
  private static final Pattern HIDES_SIZE =
      Pattern.compile("map[\"']?\\s*+:\\s*+[^|]|[-:,\\[]\\s*+\\*\\S");

  static SizeGuess of(String text) {
    long bytes = (long) PER_CHARACTER * text.length();
    long rows = 0;
    long widest = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      bytes += PER_VALUE * line.chars().filter(c -> c == ':' || c == ',').count();
      if (line.chars().noneMatch(c -> c == ':' || Character.isLowerCase(c))) {
        // A map takes its whole rectangle, however short most of its rows are.
        rows++;
        widest = Math.max(widest, line.length());
        bytes += PER_STAIR_CELL * line.chars().filter(c -> c == 'S').count();
      } else {
        bytes += PER_CELL * rows * widest;
        rows = 0;
        widest = 0;
      }
    }
    return new SizeGuess(bytes + PER_CELL * rows * widest, !HIDES_SIZE.matcher(text).find());
  }
}
