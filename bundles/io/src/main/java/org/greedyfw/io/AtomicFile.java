package org.greedyfw.io;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Map;
import java.util.SplittableRandom;

/** Writes a file beside its destination and then renames it, so that no one sees half of it. */
final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Map<String, FileDescriptor> STANDARD_STREAMS =
      Map.of(
          "/dev/stdout",
          FileDescriptor.out,
          "/dev/fd/1",
          FileDescriptor.out,
          "/dev/stderr",
          FileDescriptor.err,
          "/dev/fd/2",
          FileDescriptor.err);

  /** Produces a file's bytes. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Fails if a write would fail for any reason that can be seen beforehand. */
  static void check(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (!isStream(file)) {
      Files.delete(Files.createFile(temporaryFor(destination(file))));
    }
  }

  static void write(Path file, Content content) throws IOException {
    FileDescriptor standard = STANDARD_STREAMS.get(file.toString());
    if (standard != null) {
      // Opened anew, a redirected stream would have a position of its own, and the summary would
      // overwrite it.
      OutputStream out = new BufferedOutputStream(new FileOutputStream(standard), BUFFER_BYTES);
      content.writeTo(out);
      out.flush();
      return;
    }
    if (isStream(file)) {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(file, StandardOpenOption.APPEND), BUFFER_BYTES)) {
        content.writeTo(out);
      }
      return;
    }
    Path destination = destination(file);
    Path temporary = temporaryFor(destination);
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        keepPermissions(destination, temporary);
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        content.writeTo(out);
        out.flush();
        channel.force(false);
      }
      Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** A device, a pipe or an open descriptor takes bytes as they come, and must not be replaced. */
  private static boolean isStream(Path file) {
    Path path = file.toAbsolutePath();
    boolean descriptor =
        path.startsWith("/dev/fd")
            || path.startsWith("/dev/stdout")
            || path.startsWith("/dev/stderr");
    return descriptor || (Files.exists(file) && !Files.isRegularFile(file));
  }

  /** Follows a link, so that it stays a link. */
  private static Path destination(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path temporaryFor(Path destination) {
    return destination.resolveSibling(
        ".gfw-" + Long.toHexString(new SplittableRandom().nextLong()) + ".part");
  }

  private static void keepPermissions(Path from, Path to) throws IOException {
    if (Files.exists(from)
        && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }
}
