package org.greedyfw.api.io;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service that picks a format for a file. Failures are {@code InputException}s. */
@ProviderType
public interface Formats {
  /**
   * Reads a file, which may be gzipped; the path {@code -} is standard input.
   *
   * @param format a format's name, or {@code auto} to go by content and then by extension
   * @param notes takes remarks for the user
   */
  <T> T read(Path file, Class<T> type, String format, Consumer<String> notes);

  /** Checks, ahead of long work, that a file can be written. */
  void checkWritable(Path file);

  /** Writes a file whole or not at all, in the format for the value's type. */
  void write(Path file, Object value);
}
