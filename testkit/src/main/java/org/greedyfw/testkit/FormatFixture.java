package org.greedyfw.testkit;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Graph;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.io.Formats;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** Reads the files that a test of a format spells out, and keeps what the user would be told. */
public abstract class FormatFixture {
  protected final Formats formats;

  /** How the last file was read. */
  protected String description = "";

  /** The name under which the next file is saved. */
  protected String fileName = "input";

  protected final List<String> notes = new ArrayList<>();
  protected Arguments options = Arguments.none();
  @TempDir protected Path folder;

  /** Takes the service, with the formats under test. */
  protected FormatFixture(Formats formats) {
    this.formats = formats;
  }

  /** Reads text. */
  protected <T> T read(String text, Class<T> type) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), type);
  }

  /** Reads bytes. */
  protected <T> T read(byte[] bytes, Class<T> type) throws IOException {
    return formats.read(
        Files.write(folder.resolve(fileName), bytes),
        type,
        options,
        note -> notes.add(note.substring(note.indexOf(": ") + 2)),
        how -> description = how);
  }

  /** Reads text in which a bar ends a line. */
  protected <T> T readLines(String text, Class<T> type) throws IOException {
    return read(text.replace('|', '\n'), type);
  }

  /** Sets options from words such as {@code header=yes} or {@code transpose}; a null sets none. */
  protected void give(@Nullable String settings) {
    for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      options =
          options.with(
              parts[0],
              parts.length == 1
                  ? (Object) true
                  : parts[0].equals(Formats.INSTANCE.name())
                      ? (Object) Integer.valueOf(parts[1])
                      : parts[1]);
    }
  }

  /** Requires a note with these words, or no note at all for a null. */
  protected void assertNoted(@Nullable String words) {
    assertTrue(
        words == null ? notes.isEmpty() : notes.toString().contains(words), notes.toString());
  }

  /** Requires a refusal that starts so. */
  protected void assertRefused(String text, Class<?> type, String start) {
    String message = refusal(text, type);
    assertTrue(message.startsWith(start), message);
  }

  /** The rows, split by slashes. */
  protected static String describe(Matrix matrix) {
    StringJoiner rows = new StringJoiner(" / ");
    double[] values = new double[matrix.columns()];
    for (int row = 0; row < matrix.rows(); row++) {
      matrix.copyRow(row, values, 0);
      rows.add(describe(values));
    }
    return rows.toString();
  }

  /** The numbers, split by spaces. */
  protected static String describe(double... values) {
    return Arrays.stream(values)
        .mapToObj(x -> x == (int) x ? Integer.toString((int) x) : Double.toString(x))
        .collect(Collectors.joining(" "));
  }

  /** The rows, split by slashes. */
  protected static String describe(SymmetricMatrix matrix) {
    DenseMatrix.Builder whole = DenseMatrix.builder(matrix.size(), matrix.size());
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = 0; j < matrix.size(); j++) {
        whole.set(i, j, matrix.get(i, j));
      }
    }
    return describe(whole.build());
  }

  /** The names, the matrix, the offset and any stated domain, as in "a b: 1 2 / 2 0 + 3 SPIN". */
  protected static String describe(BinaryModel model) {
    return IntStream.range(0, model.size()).mapToObj(model::name).collect(Collectors.joining(" "))
        + ": "
        + describe(model.matrix())
        + " + "
        + describe(model.offset())
        + model.domain().map(it -> " " + it).orElse("")
        + (model.maximises() ? " max" : "");
  }

  /** The edges, as in "a-b:2.0". */
  protected static String describe(Graph graph) {
    StringJoiner edges = new StringJoiner(" ");
    SparseMatrix weights = graph.weights();
    for (int i = 0; i < graph.vertices(); i++) {
      for (int k = weights.rowStart(i); k < weights.rowStart(i + 1); k++) {
        if (weights.column(k) > i) {
          edges.add(graph.name(i) + "-" + graph.name(weights.column(k)) + ":" + weights.value(k));
        }
      }
    }
    return edges.toString();
  }

  /** The message of the refusal, after the file's name. */
  protected String refusal(byte[] bytes, Class<?> type) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> read(bytes, type)).getMessage());
    String prefix = folder.resolve(fileName) + ": ";
    assertTrue(message.startsWith(prefix), message);
    return message.substring(prefix.length());
  }

  /** As the other, for text in which a bar ends a line. */
  protected String refusal(String text, Class<?> type) {
    return refusal(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8), type);
  }

  /** Damages a valid file in many seeded ways; each must give a value or a refusal. */
  protected void assertSurvivesMutation(byte[] valid, Class<?> type) throws IOException {
    byte[] alphabet = "0123456789 \n\n-.e,x\0\t;\"#%".getBytes(StandardCharsets.UTF_8);
    SplittableRandom random = new SplittableRandom(0);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] bytes =
          Arrays.copyOf(valid, trial % 5 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
      for (int k = random.nextInt(3); k >= 0; k--) {
        bytes[random.nextInt(bytes.length)] =
            trial % 3 == 0 ? (byte) random.nextInt() : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        assertNotNull(read(trial % 4 == 1 ? spliced(valid, random) : bytes, type));
      } catch (InputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 600, refused + " were refused");
  }

  /**
   * As {@link #assertSurvivesMutation}, for the members of a zip file, which is packed again with
   * true checksums.
   */
  protected void assertSurvivesMutationOfMembers(byte[] archive, Class<?> type) throws IOException {
    SplittableRandom random = new SplittableRandom(0);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes =
          repacked(
              archive,
              member -> {
                if (member.length > 0 && random.nextInt(4) == 0) {
                  member[member.length - 1 - random.nextInt(1 + random.nextInt(member.length))] =
                      (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10));
                }
              });
      try {
        assertNotNull(read(bytes, type));
      } catch (InputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 20 && refused < 200, refused + " were refused");
  }

  /** A zip file packed again, after each member has been changed in place. */
  protected byte[] repacked(byte[] archive, Consumer<byte[]> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(Files.write(folder.resolve("archive"), archive).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        byte[] member = in.getInputStream(entry).readAllBytes();
        change.accept(member);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(member);
      }
    }
    return bytes.toByteArray();
  }

  /** A file that lies beside the test's class. */
  protected byte[] resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  /** Deletes or repeats a stretch. */
  private static byte[] spliced(byte[] valid, SplittableRandom random) {
    int from = random.nextInt(valid.length);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(valid, 0, random.nextInt(valid.length));
    bytes.write(valid, from, valid.length - from);
    return bytes.toByteArray();
  }
}
