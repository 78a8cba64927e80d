package org.wayout.server.internal.live;

/** The core cannot be asked now. The message says why, and is fit for anyone to read. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnavailableException(String message) {
    super(message);
  }
}
