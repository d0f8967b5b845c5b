package org.greedyfw.spark.input;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.io.FileFormats;
import org.greedyfw.io.format.CsvFormat;
import org.greedyfw.io.format.MatrixMarketFormat;

/**
 * Reads a piece of CSV by GFW's own reader, so that a table means the same on Spark as elsewhere.
 *
 * @param options the values of the reading options that were given
 */
record CsvText(Map<String, String> options) implements Serializable {
  private static final List<String> OPTIONS =
      List.of("encoding", "decimal", "header", "row-names", "comments", "format");

  static CsvText of(Arguments given) {
    Map<String, String> options = new HashMap<>();
    OPTIONS.forEach(
        name -> given.find(Parameter.text(name, "")).ifPresent(value -> options.put(name, value)));
    return new CsvText(options);
  }

  CsvText with(String name, String value) {
    Map<String, String> more = new HashMap<>(options);
    more.put(name, value);
    return new CsvText(more);
  }

  /** Produces the text. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Its refusals and notes name no file. */
  NamedMatrix read(Content content, Consumer<String> notes) throws IOException {
    Arguments arguments = Arguments.none();
    for (Map.Entry<String, String> option : options.entrySet()) {
      arguments = arguments.with(option.getKey(), option.getValue());
    }
    Path file = Files.createTempFile("gfw-", ".csv");
    String prefix = file + ": ";
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
        content.writeTo(out);
      }
      // Matrix Market is among them because its lines would pass for a table of three columns.
      return new FileFormats(List.of(new CsvFormat(), new MatrixMarketFormat()))
          .read(
              file,
              NamedMatrix.class,
              arguments,
              note -> notes.accept(note.replace(prefix, "")),
              CsvText::requirePlain);
    } catch (InputException refusal) {
      throw new InputException(String.valueOf(refusal.getMessage()).replace(prefix, ""), refusal);
    } finally {
      Files.delete(file);
    }
  }

  private static void requirePlain(String description) {
    if (!description.equals("csv")) {
      throw new InputException("the file is no plain table; " + Tables.READABLE);
    }
  }
}
