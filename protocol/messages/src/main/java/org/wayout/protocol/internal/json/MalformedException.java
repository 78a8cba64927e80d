package org.wayout.protocol.internal.json;

import org.wayout.common.internal.InputException;

/** JSON that is broken, too large, or not of the expected shape. */
public final class MalformedException extends InputException {
  private static final long serialVersionUID = 1;

  private final int line;

  public MalformedException(String message) {
    this(message, 0);
  }

  MalformedException(String message, int line) {
    super(message);
    this.line = line;
  }

  /** The line at which the text stops being JSON; not above 0 if the fault has no place. */
  public int line() {
    return line;
  }
}
