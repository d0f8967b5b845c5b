package org.greedyfw.spark.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.Arguments;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.io.Formats;
import org.greedyfw.io.format.NpyHeader;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.Jobs;

/** Opens a location in the format that its first bytes show. */
public final class Tables {
  static final String READABLE =
      "on Spark the input is .npy, Parquet or CSV, and --backend cpu reads any other on the driver";

  private static final int SIGNATURE_BYTES = 8;

  private Tables() {}

  /**
   * Takes the reading options of {@link Formats}, and tells the format's name to {@code
   * description}.
   */
  public static ClusterTable open(
      SparkSession session,
      String location,
      Arguments options,
      Consumer<String> notes,
      Consumer<String> description) {
    try {
      ClusterFiles files =
          ClusterFiles.find(location, JavaSparkContext.fromSparkContext(session.sparkContext()));
      String given = options.get(Formats.FORMAT);
      String format = given.equals(Settings.AUTO) ? recognise(files) : given;
      CsvText csv = CsvText.of(options);
      ClusterTable table =
          switch (format) {
            case "npy" -> NpyStorage.open(files);
            case "parquet" -> ParquetFiles.open(session, files, csv, notes);
            case "csv" -> CsvFiles.open(files, csv, notes);
            default -> throw new InputException(location + ": " + READABLE);
          };
      description.accept(
          format + (files.files().size() > 1 ? ", " + files.files().size() + " files" : ""));
      return options.get(Formats.TRANSPOSE) ? table.transposed() : table;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(location + ": cannot be read: " + Jobs.cause(e), e);
    }
  }

  private static String recognise(ClusterFiles files) throws IOException {
    try (InputStream in = files.openFirst()) {
      byte[] head = in.readNBytes(SIGNATURE_BYTES);
      boolean parquet = new String(head, StandardCharsets.ISO_8859_1).startsWith("PAR1\25");
      return NpyHeader.startsWithMagic(head) ? "npy" : parquet ? "parquet" : "csv";
    }
  }
}
