package org.wayout.server.internal.worker;

import java.io.IOException;
import java.util.List;
import org.wayout.common.internal.InputException;

/** Work for a {@link WorkerProcess}, which makes it with its constructor of no arguments. */
public interface Job {
  /** An {@link InputException} reaches the caller with its message. */
  List<byte[]> run(List<byte[]> inputs) throws IOException;
}
