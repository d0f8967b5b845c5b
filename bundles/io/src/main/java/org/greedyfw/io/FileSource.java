package org.greedyfw.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.io.Formats;
import org.greedyfw.api.io.Network;
import org.greedyfw.api.io.Source;
import org.greedyfw.io.text.Head;
import org.greedyfw.io.text.LenientReader;
import org.greedyfw.io.text.TextOptions;
import org.greedyfw.io.value.AttributedEdges;
import org.greedyfw.io.value.Conversions;
import org.jspecify.annotations.Nullable;

/** A file or standard input, read once, and unpacked if it is gzipped. */
final class FileSource implements Source, AutoCloseable {
  private final String name;
  private final Class<?> type;
  private final byte[] head;
  private final InputStream stream;
  private final boolean gzipped;
  private final Arguments options;
  private final FileReading reading;
  private Optional<Path> original = Optional.empty();
  private Optional<Path> copy = Optional.empty();
  private @Nullable String headText;

  private FileSource(
      String name, InputStream raw, Class<?> type, Arguments options, FileReading reading)
      throws IOException {
    this.options = options;
    this.name = name;
    this.type = type;
    this.reading = reading;
    InputStream rest = raw;
    byte[] first = rest.readNBytes(Head.BYTES);
    gzipped = first.length >= 2 && first[0] == 0x1f && first[1] == (byte) 0x8b;
    if (gzipped) {
      InputStream packed =
          new SequenceInputStream(new ByteArrayInputStream(first), raw) {
            // Joined gzip files are read past the first only if more seems to be there.
            @Override
            public int available() {
              return 1;
            }
          };
      rest = new GZIPInputStream(packed, Head.BYTES);
      first = rest.readNBytes(Head.BYTES);
    }
    head = first;
    stream = new SequenceInputStream(new ByteArrayInputStream(head), rest);
  }

  static FileSource open(Path file, Class<?> type, Arguments options, FileReading reading)
      throws IOException {
    if (file.toString().equals("-")) {
      InputStream keptOpen =
          new FilterInputStream(System.in) {
            @Override
            public void close() {}
          };
      return new FileSource("standard input", keptOpen, type, options, reading);
    }
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    InputStream raw = Files.newInputStream(file);
    try {
      FileSource source = new FileSource(file.toString(), raw, type, options, reading);
      source.original = Optional.of(file).filter(it -> !source.gzipped && Files.isRegularFile(it));
      return source;
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public byte[] head() {
    return head.clone();
  }

  @Override
  public InputStream stream() {
    return stream;
  }

  @Override
  public Arguments options() {
    return options;
  }

  @Override
  public void note(String text) {
    reading.notes.accept(name + ": " + text);
  }

  @Override
  public String headText() {
    if (headText == null) {
      headText = LenientReader.head(this);
    }
    return headText;
  }

  @Override
  public Reader text() {
    return LenientReader.of(this);
  }

  @Override
  public Path file() throws IOException {
    if (original.isPresent()) {
      return original.get();
    }
    if (copy.isEmpty()) {
      copy = Optional.of(Files.createTempFile("gfw-", ".input"));
      try (OutputStream out = Files.newOutputStream(copy.get())) {
        byte[] block = new byte[Head.BYTES];
        long total = 0;
        for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
          total += count;
          Memory.require((double) total, "unpacking it");
          out.write(block, 0, count);
        }
      }
    }
    return copy.get();
  }

  @Override
  public void describe(String detail) {
    reading.describe(detail);
  }

  @Override
  public String choose(String kind, List<String> names, Predicate<String> fits) {
    return Parts.choose(this, kind, names, fits);
  }

  @Override
  public <T> T convert(Matrix matrix, Class<T> wanted) {
    return Conversions.of(matrix, wanted, this);
  }

  @Override
  public Network network() {
    return new AttributedEdges(this);
  }

  @Override
  public <T> T readContent(InputStream content, Class<T> wanted) throws IOException {
    Arguments settled =
        options
            .with(Formats.FORMAT, Settings.AUTO)
            .with(TextOptions.DECIMAL, "point")
            .with(TextOptions.ENCODING, "UTF-8");
    try (content;
        FileSource inner = new FileSource(name, content, wanted, settled, reading)) {
      return reading.read(inner, wanted);
    }
  }

  @Override
  public void close() throws IOException {
    try (stream) {
      if (copy.isPresent()) {
        Files.deleteIfExists(copy.get());
      }
    }
  }
}
