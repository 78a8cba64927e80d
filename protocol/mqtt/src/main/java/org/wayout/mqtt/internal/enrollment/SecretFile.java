package org.wayout.mqtt.internal.enrollment;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileOwnerAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Objects;
import java.util.function.Function;
import org.wayout.common.internal.InputException;
import org.wayout.common.internal.SavedText;
import org.wayout.host.internal.files.UserFiles;
import org.wayout.protocol.internal.json.Json;
import org.wayout.protocol.internal.json.MalformedException;
import org.wayout.protocol.internal.json.NewerFormatException;

/**
 * A versioned JSON file that only its owner may read. No message about it quotes a value in it.
 *
 * @param fix what to do when it is damaged
 */
public record SecretFile(Path path, String fix) {
  private static final int FORMAT = 1;

  /** A document with nothing in it but its version. */
  public static Json empty() {
    return new Json().set("format", FORMAT);
  }

  /** Reads the file, and names it in whatever the reader finds wrong. */
  public <T> T read(Function<Json, T> reader) {
    String text = SavedText.decode(UserFiles.read(path, 8)).text();
    try {
      return reader.apply(Json.parseStored(text.getBytes(StandardCharsets.UTF_8), FORMAT));
    } catch (NewerFormatException e) {
      throw new InputException(path + ": " + e.getMessage(), e);
    } catch (MalformedException e) {
      String line = e.line() > 0 ? ":" + e.line() : "";
      throw new InputException(path + line + ": " + e.getMessage() + "; " + fix, e);
    }
  }

  public void write(Json document) {
    write(path, document.indented() + "\n");
  }

  /**
   * Writes any secret text in one step, for its owner only even if the old file was not. A new file
   * belongs to the owner of its folder, also under sudo.
   */
  public static void write(Path path, String text) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path + ": this is not a plain file; choose another name");
    }
    try {
      boolean existed = Files.exists(path);
      var access = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      if (access != null && existed) {
        access.setPermissions(PosixFilePermissions.fromString("rw-------"));
      }
      UserFiles.replace(path, text.getBytes(StandardCharsets.UTF_8));
      if (!existed) {
        giveToFoldersOwner(path);
      }
    } catch (IOException e) {
      throw new InputException(path + ": cannot be written: " + UserFiles.describe(e), e);
    }
  }

  public static void giveToFoldersOwner(Path made) throws IOException {
    giveTo(Files.getOwner(Objects.requireNonNull(made.toAbsolutePath().getParent())), made);
  }

  public static void giveTo(UserPrincipal owner, Path made) throws IOException {
    try {
      Files.getFileAttributeView(made, FileOwnerAttributeView.class, LinkOption.NOFOLLOW_LINKS)
          .setOwner(owner);
    } catch (FileSystemException notRoot) {
      // Only root may give a file away. Anyone else reads it as themselves.
    }
  }
}
