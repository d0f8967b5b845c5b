package org.greedyfw.api.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.Settings;
import org.osgi.annotation.versioning.ProviderType;

/** The service that picks a format for a file. Failures are {@code InputException}s. */
@ProviderType
public interface Formats {
  /** The option that names a format; {@code auto} goes by content and then by extension. */
  Parameter<String> FORMAT =
      Parameter.text("format", "The format of the input; 'gfw list' names them.")
          .labelled("F")
          .orElse(Settings.AUTO);

  /** The option that says where the weights of a graph's edges are. */
  Parameter<String> WEIGHTS =
      Parameter.text("weights", "The column or attribute that holds an edge's weight, or none.")
          .labelled("NAME");

  /** The option that picks an array or a sheet. */
  Parameter<String> ARRAY =
      Parameter.text(
              "array",
              "The array of a .mat or .npz file, or the sheet of a workbook; A,b for two inputs.")
          .labelled("NAME");

  /** The option that picks one of the problems in a file, counted from 1. */
  Parameter<Integer> INSTANCE =
      Parameter.integer("instance", "Which of several problems in one file.").atLeast(1);

  /** The option that exchanges the rows and the columns of a matrix. */
  Parameter<Boolean> TRANSPOSE =
      Parameter.flag("transpose", "A table's variables are in its rows.");

  /** The option that says whether a line that looks like data can be a comment. */
  Parameter<String> COMMENTS =
      Parameter.text(
              "comments",
              "Whether a line that starts with # is a comment, where it looks like data.",
              "yes",
              "no")
          .labelled("WORD");

  /** {@link #FORMAT}, and the options of the installed formats. */
  List<Parameter<?>> parameters();

  /**
   * Reads a file, which may be gzipped; the path {@code -} is standard input. A format that reads a
   * {@code Matrix} also serves for a {@code NamedMatrix}, and for a {@code double[]} if the matrix
   * has one row or one column. One that reads a {@code SymmetricMatrix} serves for a {@code
   * BinaryModel}.
   *
   * @param options values for any of the {@link #parameters()}
   * @param notes takes remarks for the user
   */
  default <T> T read(Path file, Class<T> type, Arguments options, Consumer<String> notes) {
    return read(file, type, options, notes, description -> {});
  }

  /**
   * Reads a file, and tells how.
   *
   * @param description takes the format's name and its details, such as "gml, weights from the
   *     attribute 'value'"
   */
  <T> T read(
      Path file,
      Class<T> type,
      Arguments options,
      Consumer<String> notes,
      Consumer<String> description);

  /**
   * The backend on whose machines it can read a {@code RemoteMatrix} or {@code RemoteSamples}, if
   * there is one.
   */
  default Optional<String> remoteBackend() {
    return Optional.empty();
  }

  /** Reads a file with no options, and drops the remarks. */
  default <T> T read(Path file, Class<T> type) {
    return read(file, type, Arguments.none(), note -> {});
  }

  /** Checks, ahead of long work, that a file can be written. */
  void checkWritable(Path file);

  /**
   * Writes a file whole or not at all, in a format for the value's type. The file's ending chooses
   * among several, and {@code .gz} compresses it.
   */
  void write(Path file, Object value);
}
