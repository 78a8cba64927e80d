package org.wayout.server.internal.worker;

/** A job gave neither an answer nor a refusal. The message is fit for whoever asked for it. */
public final class JobFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean outOfMemory;

  JobFailedException(String message, boolean outOfMemory) {
    super(message);
    this.outOfMemory = outOfMemory;
  }

  public boolean outOfMemory() {
    return outOfMemory;
  }
}
