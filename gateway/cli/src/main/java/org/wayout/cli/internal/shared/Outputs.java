package org.wayout.cli.internal.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;

/** Files that a command makes and can make again. A failure is an {@link InputException}. */
public final class Outputs {
  private Outputs() {}

  public static void makeFolder(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": this is a file; name a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": " + UserFiles.describe(e), e);
    }
  }

  public static void write(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new InputException(file + ": " + UserFiles.describe(e), e);
    }
  }

  /** Stops a slip of the hand from writing a result over the file that it was made from. */
  public static void refuseToReplace(Path output, Path input) {
    try {
      if (Files.exists(output) && Files.isSameFile(output, input)) {
        throw new InputException(output + ": this is the input file; write to another name");
      }
    } catch (IOException e) {
      throw new InputException(output + ": " + UserFiles.describe(e), e);
    }
  }
}
