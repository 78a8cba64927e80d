package org.wayout.protocol.internal.json;

import org.wayout.common.internal.InputException;

/** Stored state that a later version wrote. It must be left as it is. */
public final class NewerFormatException extends InputException {
  private static final long serialVersionUID = 1;

  NewerFormatException(long found, int known) {
    super(
        "it has format "
            + found
            + " and this version of WayOut reads up to format "
            + known
            + "; install the newer version again");
  }
}
