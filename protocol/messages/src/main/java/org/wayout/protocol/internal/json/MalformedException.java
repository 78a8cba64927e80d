package org.wayout.protocol.internal.json;

import org.wayout.common.internal.InputException;

/** JSON that is broken, too large, or not of the expected shape. */
public final class MalformedException extends InputException {
  private static final long serialVersionUID = 1;

  public MalformedException(String message) {
    super(message);
  }
}
