package org.greedyfw.spark.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.greedyfw.api.InputException;
import org.greedyfw.spark.panels.ClusterTable;
import org.greedyfw.spark.panels.Jobs;

/** Tables from Spark's datasets. */
public final class Datasets {
  private Datasets() {}

  /** Every column must hold numbers, but for a first one of text, which names the rows. */
  public static ClusterTable of(Dataset<Row> dataset) {
    return of(dataset, "the dataset", Optional.empty());
  }

  /** With {@code files}, the last two columns are each row's file and its number there. */
  static ClusterTable of(Dataset<Row> dataset, String name, Optional<ClusterFiles> files) {
    StructField[] fields = dataset.schema().fields();
    int end = fields.length - (files.isPresent() ? 2 : 0);
    boolean named = end > 0 && fields[0].dataType() instanceof StringType;
    List<Variables> columns = new ArrayList<>();
    for (int k = named ? 1 : 0; k < end; k++) {
      if (!Variables.holdsNumbers(fields[k].dataType())) {
        throw new InputException(
            name
                + ": column '"
                + fields[k].name()
                + "' holds "
                + fields[k].dataType().simpleString()
                + ", and numbers are needed");
      }
      columns.add(Variables.of(fields[k], k));
    }
    JavaRDD<InternalRow> rows = Jobs.run(() -> dataset.queryExecution().toRdd().toJavaRDD());
    RowChunks.Plan plan =
        new RowChunks.Plan(withWidths(columns, rows), named ? 0 : -1, files.isPresent() ? end : -1);
    if (plan.width() == 0) {
      throw new InputException(name + ": the table has no column of numbers");
    }
    JavaRDD<Chunk> chunks =
        rows.mapPartitionsWithIndex((partition, own) -> new RowChunks(own, plan, partition), false);
    List<Chunk.Summary> summaries = ChunkedStorage.survey(chunks);
    requireSound(summaries, name, files);
    ChunkedStorage storage = new ChunkedStorage(name, chunks, summaries, plan.width());
    return new ClusterTable(
        name,
        storage,
        false,
        named ? storage::rowNames : List::of,
        () -> plan.variables().stream().flatMap(column -> column.names().stream()).toList());
  }

  /** The first row that has all its arrays sets their lengths. Without one, each row is refused. */
  private static List<Variables> withWidths(List<Variables> columns, JavaRDD<InternalRow> rows) {
    if (columns.stream().allMatch(Variables::isScalar)) {
      return columns;
    }
    JavaRDD<int[]> widths =
        rows.filter(row -> columns.stream().noneMatch(column -> row.isNullAt(column.ordinal())))
            .map(row -> columns.stream().mapToInt(column -> column.widthIn(row)).toArray());
    List<int[]> first = Jobs.run(() -> widths.take(1));
    return first.isEmpty()
        ? columns
        : IntStream.range(0, columns.size())
            .mapToObj(k -> columns.get(k).withWidth(first.get(0)[k]))
            .toList();
  }

  private static void requireSound(
      List<Chunk.Summary> summaries, String name, Optional<ClusterFiles> files) {
    long rows = 0;
    for (Chunk.Summary chunk : summaries) {
      rows += chunk.rows;
      if (!chunk.fault.isEmpty()) {
        long row = 1 + (files.isPresent() ? chunk.start + chunk.rows : rows);
        throw new InputException(
            files.map(all -> all.describe(chunk.file)).orElse(name)
                + ": row "
                + row
                + ", "
                + chunk.fault);
      }
    }
  }
}
