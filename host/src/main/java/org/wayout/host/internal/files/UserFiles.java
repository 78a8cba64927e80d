package org.wayout.host.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.wayout.common.internal.InputException;

/** Reads and writes whole files. */
public final class UserFiles {
  private UserFiles() {}

  /** The file's bytes, or an {@link InputException} that says why they cannot be had. */
  public static byte[] read(Path file, int maxMegabytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder; name a file in it");
    }
    int maxBytes = maxMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= maxBytes) {
        // A pipe has no size, so the limit is checked again on what was read.
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
      throw new InputException(
          file + ": larger than the limit of " + maxMegabytes + " MB; is this the right file?");
    } catch (IOException e) {
      throw new InputException(file + ": " + describe(e), e);
    }
  }

  /** What went wrong with a file, in a user's words. */
  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder; check the name";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied; check its owner and mode";
    }
    return String.valueOf(
        e instanceof FileSystemException f && f.getReason() != null
            ? f.getReason()
            : e.getMessage());
  }

  /**
   * Replaces a file so that, even after a power cut, it holds either all of the old bytes or all of
   * the new. A new file is for its owner only; one that exists keeps its owner and permissions.
   */
  public static void replace(Path file, byte[] bytes) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent());
    Path temporary = Files.createTempFile(folder, "." + target.getFileName(), ".tmp");
    try {
      try (FileChannel out = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
          out.write(rest);
        }
        out.force(true);
      }
      if (exists) {
        copyAccess(target, temporary);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
    try (FileChannel entry = FileChannel.open(folder, StandardOpenOption.READ)) {
      entry.force(true);
    } catch (AccessDeniedException windows) {
      // Windows cannot open a folder to flush it; its rename is journalled anyway.
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    var old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    var fresh = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (old == null || fresh == null) {
      return;
    }
    var attributes = old.readAttributes();
    fresh.setPermissions(attributes.permissions());
    try {
      fresh.setGroup(attributes.group());
      fresh.setOwner(attributes.owner());
    } catch (FileSystemException notRoot) {
      // Only root may give a file away. Anyone else who may replace the file becomes its owner.
    }
  }
}
