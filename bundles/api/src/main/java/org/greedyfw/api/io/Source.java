package org.greedyfw.api.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Matrix;
import org.osgi.annotation.versioning.ProviderType;

/** A file being read once, already decompressed. */
@ProviderType
public interface Source {
  /** The file's name as the user gave it. */
  String name();

  /** The type that the file is being read as, for a layout that means one thing for each. */
  Class<?> type();

  /** The first bytes, up to 64 KiB, for recognising the format. */
  byte[] head();

  /** All the bytes, from the first. The caller does not close it. */
  InputStream stream();

  /** The {@link #head()} as {@link #text()} decodes it. */
  String headText();

  /**
   * The content as text, in the encoding that a mark or the user gives. It replaces {@link
   * #stream()}.
   */
  Reader text();

  /**
   * The content as a file, for a format that must seek. It replaces {@link #stream()}, and lasts
   * until the reading ends.
   */
  Path file() throws IOException;

  /** The values of the formats' {@link Format#parameters()}. */
  Arguments options();

  /** Tells the user something about this file. */
  void note(String text);

  /**
   * Adds a few words to those that tell the user how the file was read, such as "instance 2 of 10".
   */
  void describe(String detail);

  /**
   * Picks one of the arrays or sheets in a file: the one that {@link Formats#ARRAY} names, or else
   * the only one that fits.
   *
   * @param kind what they are, in the singular
   * @param fits whether one could serve as the {@link #type()}
   */
  String choose(String kind, List<String> names, Predicate<String> fits);

  /**
   * Makes of a matrix a {@code Graph}, a {@code SymmetricMatrix}, a {@code BinaryModel} or a {@code
   * Matrix}, by the rules that all formats share.
   */
  <T> T convert(Matrix matrix, Class<T> type);

  /** Starts a graph whose edges have attributes. */
  Network network();

  /**
   * Reads what this file wraps, such as a sheet written out as CSV, in whichever other format fits
   * it. Text must be UTF-8 with decimal points. The stream is closed.
   */
  <T> T readContent(InputStream content, Class<T> type) throws IOException;

  /** A refusal that names this file. */
  default InputException error(String cause) {
    return new InputException(name() + ": " + cause);
  }

  /** A refusal that names this file and a line, counted from 1. */
  default InputException error(long line, String cause) {
    return new InputException(name() + ": line " + line + ": " + cause);
  }
}
