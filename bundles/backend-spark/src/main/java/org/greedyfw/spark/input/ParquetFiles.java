package org.greedyfw.spark.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.Jobs;

/** A table in Parquet files, whose columns are judged as those of a CSV file would be. */
final class ParquetFiles {
  private static final int JUDGED_ROWS = 100;

  /** Identifiers and times do not stand further to the right. */
  private static final int JUDGED_COLUMNS = 200;

  /** Spark's own batches of 4,096 rows would not fit for a wide table. */
  private static final int BATCH_ENTRIES = 1 << 19;

  private static final int LONGEST_BATCH = 4096;
  private static final String PANDAS_INDEX = "__index_level_\\d+__";

  private ParquetFiles() {}

  static ClusterTable open(
      SparkSession shared, ClusterFiles files, CsvText csv, Consumer<String> notes)
      throws IOException {
    SparkSession session = shared.newSession();
    session.conf().set("spark.sql.caseSensitive", true);
    // pandas writes such times, for which Spark would otherwise refuse the whole file.
    session.conf().set("spark.sql.timestampNanosTypes.enabled", true);
    Dataset<Row> all = read(session, files);
    StructField[] fields = all.schema().fields();
    session
        .conf()
        .set(
            "spark.sql.parquet.columnarReaderBatchSize",
            Math.min(LONGEST_BATCH, 1 + BATCH_ENTRIES / Math.max(1, fields.length)));
    NamedMatrix judged = judge(all, csv, files.name(), notes);
    Set<String> kept = Set.copyOf(judged.columnNames());
    List<String> dropped = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    Dataset<Row> table = all;
    for (int k = 0; k < fields.length; k++) {
      String name = fields[k].name();
      if (k == 0 && !judged.rowNames().isEmpty()) {
        table = table.withColumn(name, column(fields[k]).cast("string"));
      } else if (k < JUDGED_COLUMNS && !kept.contains(title(fields[k]))) {
        dropped.add(name);
      } else if (name.matches(PANDAS_INDEX) || !Variables.holdsNumbers(fields[k].dataType())) {
        unjudged.add(name);
      }
    }
    if (!unjudged.isEmpty()) {
      notes.accept(
          files.name()
              + ": left out as an index or as text: '"
              + String.join("', '", unjudged)
              + "'");
    }
    dropped.addAll(unjudged);
    // To select thousands of columns by name would take Spark quadratic time.
    Column place = all.metadataColumn("_metadata");
    return Datasets.of(
        table
            .drop(dropped.toArray(String[]::new))
            .select(functions.col("*"), place.getField("file_path"), place.getField("row_index")),
        files.name(),
        Optional.of(files));
  }

  private static Dataset<Row> read(SparkSession session, ClusterFiles files) throws IOException {
    String[] paths =
        files.files().stream()
            .map(file -> file.getPath().toString().replaceAll("[\\\\\\[\\]{}*?]", "\\\\$0"))
            .toArray(String[]::new);
    try {
      return Jobs.run(() -> session.read().option("mergeSchema", paths.length > 1).parquet(paths));
    } catch (InputException damaged) {
      throw damaged;
    } catch (GfwException failure) {
      throw new IOException(failure);
    }
  }

  /** Writes the top left corner as CSV, and lets that reader leave out what is no variable. */
  private static NamedMatrix judge(
      Dataset<Row> all, CsvText csv, String name, Consumer<String> notes) throws IOException {
    List<StructField> fields = Arrays.stream(all.schema().fields()).limit(JUDGED_COLUMNS).toList();
    Column[] cells = fields.stream().map(ParquetFiles::cell).toArray(Column[]::new);
    List<Row> rows = Jobs.run(() -> all.select(cells).takeAsList(JUDGED_ROWS));
    if (rows.isEmpty()) {
      throw new InputException(name + ": the table has no rows");
    }
    StringBuilder text = new StringBuilder();
    fields.forEach(field -> text.append('"').append(title(field)).append("\","));
    for (Row row : rows) {
      text.append('\n');
      // A bad cell is named with its place when the whole table is read.
      IntStream.range(0, cells.length)
          .forEach(
              k ->
                  text.append(
                          row.get(k) instanceof String word
                              ? word
                              : row.get(k) instanceof Number number
                                      && Double.isFinite(number.doubleValue())
                                  ? number
                                  : 0)
                      .append(','));
    }
    try {
      return csv.with("format", "csv")
          .with("header", "yes")
          .with("decimal", "point")
          .with("encoding", "UTF-8")
          .read(
              out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)),
              note -> notes.accept(name + ": " + note));
    } catch (InputException refusal) {
      throw new InputException(
          name + ": " + String.valueOf(refusal.getMessage()).replaceFirst("^line \\d+: ", ""),
          refusal);
    }
  }

  /** A number as it is, and a stand-in for anything else. */
  private static Column cell(StructField field) {
    if (!Variables.holdsNumbers(field.dataType())) {
      return functions.lit("text");
    }
    return Variables.of(field, 0).isScalar() && !field.name().matches(PANDAS_INDEX)
        ? column(field)
        : functions.lit(0.5);
  }

  private static String title(StructField field) {
    return field.name().replaceAll("[\\p{Cntrl}\\p{Z}\"]+", " ").strip();
  }

  private static Column column(StructField field) {
    return functions.col("`" + field.name().replace("`", "``") + "`");
  }
}
