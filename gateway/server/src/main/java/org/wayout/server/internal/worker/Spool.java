package org.wayout.server.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.wayout.common.internal.InputException;
import org.wayout.host.internal.files.UserFiles;

/**
 * Bytes on their way to or from a job, to be read once. More than a megabyte waits in a temporary
 * file, which goes when the spool or its stream is closed.
 */
public record Spool(InputStream stream, long size) implements AutoCloseable {
  private static final int IN_MEMORY_BYTES = 1 << 20;

  public static Spool of(byte[] bytes) {
    return new Spool(new ByteArrayInputStream(bytes), bytes.length);
  }

  public static Spool of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Takes a stream to its end, or this many bytes of it. */
  public static Spool take(InputStream in, long mostBytes) throws IOException {
    byte[] part = in.readNBytes((int) Math.min(mostBytes, IN_MEMORY_BYTES));
    if (part.length < IN_MEMORY_BYTES) {
      return of(part);
    }
    FileChannel file = temporaryFile();
    try {
      long size = 0;
      while (part.length > 0) {
        append(file, part);
        size += part.length;
        part = in.readNBytes((int) Math.min(mostBytes - size, IN_MEMORY_BYTES));
      }
      return new Spool(Channels.newInputStream(file.position(0)), size);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** All of it in memory; the caller must know that it is small enough. */
  public byte[] bytes() {
    try (var in = new DataInputStream(stream)) {
      byte[] bytes = new byte[Math.toIntExact(size)];
      in.readFully(bytes);
      return bytes;
    } catch (IOException e) {
      throw diskFailed(e);
    }
  }

  public String text() {
    return new String(bytes(), UTF_8);
  }

  @Override
  public void close() {
    try {
      stream.close();
    } catch (IOException e) {
      throw diskFailed(e);
    }
  }

  private static FileChannel temporaryFile() {
    try {
      return FileChannel.open(Files.createTempFile("wayout-", ""), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw diskFailed(e);
    }
  }

  private static void append(FileChannel file, byte[] bytes) {
    try {
      Channels.newOutputStream(file).write(bytes);
    } catch (IOException e) {
      throw diskFailed(e);
    }
  }

  private static InputException diskFailed(IOException e) {
    return new InputException(
        "work of this size needs room in the gateway's folder for temporary files: "
            + UserFiles.describe(e),
        e);
  }
}
