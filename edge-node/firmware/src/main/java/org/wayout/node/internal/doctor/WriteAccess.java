package org.wayout.node.internal.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;

/** Whether the node may write a file. */
final class WriteAccess {
  private WriteAccess() {}

  /**
   * Root may write anything, but the service is not root. So a file that only root may write fails
   * even when root asks.
   */
  static boolean writable(Path file) {
    try {
      var attributes = Files.readAttributes(file, PosixFileAttributes.class);
      var mode = attributes.permissions();
      boolean byOwner =
          mode.contains(PosixFilePermission.OWNER_WRITE)
              && !attributes.owner().getName().equals("root");
      boolean byGroup =
          mode.contains(PosixFilePermission.GROUP_WRITE)
              && !attributes.group().getName().equals("root");
      return Files.isWritable(file)
          && (byOwner || byGroup || mode.contains(PosixFilePermission.OTHERS_WRITE));
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  static Diagnosis of(String part, Path device, String group) {
    return writable(device)
        ? Diagnosis.ok(part, device + " is there and may be written")
        : Diagnosis.failed(
            part,
            "no permission to write " + device,
            "add the node's user to the group "
                + group
                + ", see that the package's udev rules are installed, and reboot");
  }
}
