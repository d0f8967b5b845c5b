package org.greedyfw.io;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Parameter;
import org.greedyfw.api.UnavailableException;
import org.greedyfw.api.io.Format;
import org.greedyfw.api.io.Formats;
import org.greedyfw.io.text.Head;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Picks among the formats that are installed at the time of the call. */
@Component(service = Formats.class)
public final class FileFormats implements Formats {
  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  private final List<Format> formats = new CopyOnWriteArrayList<>();

  /** For Declarative Services, which fills the list. */
  public FileFormats() {}

  /** For programs without OSGi. */
  public FileFormats(List<Format> formats) {
    this.formats.addAll(formats);
  }

  @Override
  public List<Parameter<?>> parameters() {
    Map<String, Parameter<?>> byName = new TreeMap<>();
    formats.forEach(format -> format.parameters().forEach(it -> byName.putIfAbsent(it.name(), it)));
    Stream.of(FORMAT, ARRAY, TRANSPOSE, WEIGHTS)
        .forEach(option -> byName.put(option.name(), option));
    return List.copyOf(byName.values());
  }

  @Override
  public <T> T read(
      Path file,
      Class<T> type,
      Arguments options,
      Consumer<String> notes,
      Consumer<String> description) {
    FileReading reading = new FileReading(formats, options, notes);
    try {
      T value = reading.read(file, type);
      description.accept(reading.description());
      return value;
    } catch (IOException e) {
      throw failure(file, "cannot be read", e);
    }
  }

  @Override
  public void checkWritable(Path file) {
    try {
      AtomicFile.check(file);
    } catch (IOException e) {
      throw failure(file, "cannot be written", e);
    }
  }

  @Override
  public void write(Path file, Object value) {
    Format format =
        formats.stream()
            .filter(it -> it.writes(value))
            .max(
                Comparator.comparing((Format it) -> Recognition.claims(it, file.toString()))
                    .thenComparing(Format::name))
            .orElseThrow(() -> new UnavailableException("no installed format can write " + file));
    try {
      AtomicFile.write(file, out -> write(format, value, file.toString(), out));
    } catch (IOException e) {
      throw failure(file, "cannot be written", e);
    }
  }

  private static void write(Format format, Object value, String name, OutputStream out)
      throws IOException {
    if (!name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      format.write(value, name, out);
      return;
    }
    GZIPOutputStream packed = new GZIPOutputStream(out, Head.BYTES);
    format.write(value, name, packed);
    packed.finish();
  }

  private static InputException failure(Path file, String what, IOException e) {
    String cause = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof EOFException) {
      cause = "it is cut short";
    }
    return new InputException(file + ": " + what + ": " + cause, e);
  }
}
