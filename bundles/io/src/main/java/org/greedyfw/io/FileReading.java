package org.greedyfw.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.value.Conversions;

/** One reading of one file, from its bytes to the type that the caller wants. */
final class FileReading {
  final Consumer<String> notes;

  private final Arguments options;
  private final List<Format> candidates;
  private final List<String> description = new ArrayList<>();

  FileReading(List<Format> formats, Arguments options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    candidates = new ArrayList<>(formats);
    candidates.sort(Comparator.comparing(Format::name));
  }

  <T> T read(Path file, Class<T> type) throws IOException {
    try (FileSource source = FileSource.open(file, type, options, this)) {
      try {
        T value = read(source, type);
        return options.get(Formats.TRANSPOSE) ? type.cast(Conversions.transposed(value)) : value;
      } catch (UncheckedIOException e) {
        throw e.getCause();
      } catch (InputException e) {
        // The builders of matrices refuse without knowing of any file.
        String cause = String.valueOf(e.getMessage());
        throw cause.contains(source.name() + ": ")
            ? e
            : new InputException(source.name() + ": " + cause, e);
      } catch (OutOfMemoryError e) {
        // The estimates cannot know what else the heap holds. What was read is garbage by now.
        throw new InputException(
            source.name()
                + ": reading it needs more than the "
                + (Memory.limit() >> 20)
                + " MiB of memory that this process may use",
            e);
      }
    }
  }

  /** Reads the file, or what it wraps. A format takes one turn, so nothing nests without end. */
  <T> T read(Source source, Class<T> type) throws IOException {
    if (source.head().length == 0) {
      throw source.error("the file is empty");
    }
    Class<?> standIn = Conversions.standIn(type);
    Format format =
        Recognition.of(
            source, candidates.stream().filter(it -> it.reads(type) || it.reads(standIn)).toList());
    candidates.remove(format);
    describe(format.name());
    if (options.find(Formats.INSTANCE).orElse(1) > 1
        && !format.parameters().contains(Formats.INSTANCE)) {
      throw source.error(
          "a file in the format " + format.name() + " holds one instance, so --instance must be 1");
    }
    return format.reads(type)
        ? format.read(source, type)
        : Conversions.fromStandIn(format.read(source, standIn), type);
  }

  void describe(String detail) {
    description.add(detail);
  }

  String description() {
    return String.join(", ", description);
  }
}
