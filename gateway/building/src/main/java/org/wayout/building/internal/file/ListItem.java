package org.wayout.building.internal.file;

import java.util.HashMap;
import java.util.Map;

/** An item of one of a building file's lists, such as the third of its {@code sensors}. */
public record ListItem(String list, int index) {
  /** The item that each line of a file is part of, which tells what a finding is about. */
  public static Map<Integer, ListItem> byLine(String text) {
    Map<Integer, ListItem> items = new HashMap<>();
    int line = 1;
    int offset = 0;
    for (Written.Part list : Written.read(text).parts()) {
      int index = 0;
      for (Written.Part part : list.value().parts()) {
        var item = new ListItem(list.key(), index++);
        for (; offset < part.value().end(); offset++) {
          if (offset == part.start()
              || (offset > part.start() && text.charAt(offset - 1) == '\n')) {
            items.put(line, item);
          }
          line += text.charAt(offset) == '\n' ? 1 : 0;
        }
      }
    }
    return items;
  }
}
