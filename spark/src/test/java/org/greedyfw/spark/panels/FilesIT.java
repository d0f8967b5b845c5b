package org.greedyfw.spark.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.io.Formats;
import org.greedyfw.spark.SparkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the executors read, against what GFW makes of them on one machine. */
class FilesIT {
  @TempDir Path folder;

  private final Formats formats = Cluster.GFW.service(Formats.class);
  private final List<String> notes = new ArrayList<>();
  private Arguments options = Arguments.none();

  /** It has two splits, a title, identifiers, a column of text, and decimal commas. */
  @Test
  void aTableMeansTheSameAndItsFaultsHaveTheSamePlace() throws IOException {
    double[][] rows = Cluster.samples(50_000, 20);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Plate 7",
                "",
                "id;site;" + join(IntStream.range(0, 20).mapToObj(j -> "v" + j), ";")));
    IntStream.range(0, rows.length)
        .forEach(
            i ->
                lines.add(
                    i + ";north;" + join(Arrays.stream(rows[i]).boxed(), ";").replace('.', ',')));
    Path file = Files.write(folder.resolve("plate [1].csv"), lines);
    List<String> expectedNotes = new ArrayList<>();
    NamedMatrix expected = formats.read(file, NamedMatrix.class, options, expectedNotes::add);

    try (RemoteSamples samples = read(file)) {
      Cluster.assertHolds(rows, samples);
      assertEquals(
          List.of(expected.columnNames(), expected.rowNames(), expectedNotes),
          List.of(samples.columnNames(), samples.rowNames(), notes));
    }
    for (int line : new int[] {49_990, 20_000, 5}) {
      lines.set(line, lines.get(line).replaceFirst(";0,1;", ";NA;"));
      Files.write(file, lines);
      assertEquals(
          assertThrows(InputException.class, () -> formats.read(file, NamedMatrix.class))
              .getMessage(),
          refusal(file));
    }
  }

  @Test
  void thePartsInAFolderMayRepeatTheHeaderAndBePacked() throws IOException {
    double[][] rows = Cluster.samples(300, 6);
    String[] lines =
        Arrays.stream(rows)
            .map(row -> join(Arrays.stream(row).boxed(), ",") + "\r\n")
            .toArray(String[]::new);
    String header = "a,b,c,d,e,f\r\n";
    Files.writeString(folder.resolve("_SUCCESS"), "done");
    Files.writeString(folder.resolve("part-0.csv"), "\uFEFF" + header);
    Files.writeString(
        folder.resolve("part-1.csv"), header + join(Arrays.stream(lines, 0, 200), ""));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("part-2.csv.gz")))) {
      out.write(
          (header + join(Arrays.stream(lines, 200, 300), "")).getBytes(StandardCharsets.UTF_8));
    }

    try (RemoteSamples samples = read(folder)) {
      Cluster.assertHolds(rows, samples);
    }
    Files.writeString(folder.resolve("part-3.csv"), header + lines[0] + "1,2,3,4,5,6,7\n");
    assertEquals(
        "file:" + folder + "/part-3.csv: line 3: row 302 has 7 cells, and the table has 6",
        refusal(folder));
  }

  @Test
  void partsWithNoHeaderKeepEqualFirstRows() throws IOException {
    Files.writeString(folder.resolve("a.txt"), "0.5 2\n4 3\n");
    Files.writeString(folder.resolve("b.txt"), "0.5 2\n7 1\n");

    try (RemoteSamples samples = read(folder.resolve("*.txt"))) {
      Cluster.assertHolds(new double[][] {{0.5, 2}, {4, 3}, {0.5, 2}, {7, 1}}, samples);
    }
  }

  /** A file in Fortran's order has the bytes of the transposed one, and only the header differs. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true"})
  void anArrayIsReadInEitherOrder(boolean fortran, boolean transposed) throws IOException {
    double[][] rows = Cluster.samples(30_000, 20);
    Path file = folder.resolve("samples.npy");
    options = options.with(Formats.TRANSPOSE, transposed);
    writeArray(file, rows, fortran, transposed);

    try (RemoteSamples samples = read(file)) {
      Cluster.assertHolds(rows, samples);
    }
    rows[29_000][3] = Double.NaN;
    writeArray(file, rows, fortran, transposed);
    assertEquals(
        file
            + (transposed ? ": row 4, column 29001" : ": row 29001, column 4")
            + " is NaN, not a finite number",
        refusal(file));
  }

  @Test
  void parquetKeepsItsOrderAndLeavesOutWhatIsNoVariable() {
    Path file = folder.resolve("samples.parquet");
    // The later file is the larger, so Spark reads it first.
    Cluster.SESSION
        .range(0, 100, 1, 1)
        .union(Cluster.SESSION.range(100, 1000, 1, 1))
        .selectExpr(
            "id",
            "sin(id) as `a.b`",
            "'x' as site",
            "int(id % 7) as c",
            "current_timestamp() as seen",
            "3 * id as __index_level_0__")
        .write()
        .parquet(file.toString());

    try (RemoteSamples samples = read(file)) {
      Cluster.assertHolds(
          IntStream.range(0, 1000)
              .mapToObj(i -> new double[] {Math.sin(i), i % 7})
              .toArray(double[][]::new),
          samples);
      assertEquals(
          List.of(List.of("a.b", "c"), "999"),
          List.of(samples.columnNames(), samples.rowNames().get(999)));
      assertEquals(3, notes.size(), notes.toString());
    }
    Cluster.SESSION
        .range(0, 9, 1, 1)
        .selectExpr("id", "if(id = 4, null, 0.5D) as `a.b`")
        .write()
        .mode("overwrite")
        .parquet(file.toString());
    assertEquals(file + ": row 5, column 'a.b' is empty", refusal(file));
  }

  @Test
  void parquetMayHoldTheTimesOfPandas() throws IOException {
    Path file = writeParquet("required int64 seen (TIMESTAMP(NANOS,false));");

    try (RemoteSamples samples = read(file)) {
      assertEquals(List.of("x"), samples.columnNames());
      assertEquals(500, samples.means()[0], 1e-9);
    }
  }

  @Test
  void damagedParquetIsRefusedByName() throws IOException {
    Path file = writeParquet("required int64 seen;");
    byte[] whole = Files.readAllBytes(file);
    byte[] blotted = whole.clone();
    Arrays.fill(blotted, 8, whole.length / 2, (byte) 0);

    for (byte[] damaged : List.of(blotted, Arrays.copyOf(whole, whole.length / 2))) {
      String refusal = refusal(Files.write(file, damaged));
      assertTrue(refusal.contains("table.parquet: cannot be read"), refusal);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      value = {
        "%%MatrixMarket matrix coordinate real general|2 2 1|1 1 5^ the file is no plain table",
        "1|2 3|4 5 6^ the file is no plain table",
        "{\"objective\": 1}^ the file is JSON",
        "a,b^ ",
        "''^ the file is empty"
      })
  void otherFilesAreRefusedByName(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), text.replace('|', '\n'));

    assertTrue(refusal(file).startsWith(file + ": " + Objects.toString(cause, "")), refusal(file));
  }

  @Test
  void anArrayThatIsCutShortOrMissingIsRefused() throws IOException {
    Path file = folder.resolve("matrix.npy");
    assertEquals(file + ": cannot be read: no such file or folder", refusal(file));
    formats.write(file, DenseMatrix.ofRows(3, 2, new double[6]));
    assertEquals(
        file + ": the matrix must be square, not 3 x 2",
        assertThrows(
                InputException.class,
                () -> SparkData.matrix(Cluster.SESSION, file.toString(), options, notes::add))
            .getMessage());
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
    assertEquals(file + ": the file ends after 2 of its 3 rows", refusal(file));
  }

  /** The column x counts from 0 to 1,000. */
  private Path writeParquet(String seen) throws IOException {
    Path file = folder.resolve("table.parquet");
    MessageType schema =
        MessageTypeParser.parseMessageType("message table { required double x; " + seen + " }");
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new LocalOutputFile(file)).withType(schema).build()) {
      for (int i = 0; i <= 1000; i++) {
        writer.write(new SimpleGroup(schema).append("x", (double) i).append("seen", 1001L * i));
      }
    }
    return file;
  }

  private void writeArray(Path file, double[][] rows, boolean fortran, boolean transposed)
      throws IOException {
    double[] byColumn = new double[rows.length * rows[0].length];
    Arrays.setAll(byColumn, k -> rows[k % rows.length][k / rows.length]);
    formats.write(
        file,
        fortran || transposed
            ? DenseMatrix.ofRows(rows[0].length, rows.length, byColumn)
            : DenseMatrix.of(rows));
    if (fortran) {
      Files.writeString(
          file,
          Files.readString(file, StandardCharsets.ISO_8859_1)
              .replace("False, 'shape': (20, 30000)", "True,  'shape': (30000, 20)"),
          StandardCharsets.ISO_8859_1);
    }
  }

  private RemoteSamples read(Path file) {
    return SparkData.samples(Cluster.SESSION, file.toString(), options, notes::add);
  }

  private String refusal(Path file) {
    return assertThrows(InputException.class, () -> read(file)).getMessage();
  }

  private static String join(Stream<?> cells, String delimiter) {
    return cells.map(String::valueOf).collect(Collectors.joining(delimiter));
  }
}
