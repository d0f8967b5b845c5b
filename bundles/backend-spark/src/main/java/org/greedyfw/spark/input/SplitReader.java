package org.greedyfw.spark.input;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.greedyfw.api.InputException;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.spark.panels.Jobs;

/** Reads each split of a table below its head, whose rows only the first keeps. */
record SplitReader(CsvText csv, List<TextSplit> splits, CsvHead head, int headRows)
    implements Serializable {
  JavaRDD<Chunk> chunks(ClusterFiles files) {
    Broadcast<SerializableConfiguration> access = files.access();
    return Jobs.indices(files.context(), splits.size())
        .map(index -> read(index, access.value().value()));
  }

  private Chunk read(int index, Configuration configuration) {
    TextSplit split = splits.get(index);
    Chunk.Summary summary =
        new Chunk.Summary(
            split.file(), split.part(), index < head.taken().size() ? head.taken().get(index) : 0);
    List<String> notes = new ArrayList<>();
    NamedMatrix sheet;
    try {
      sheet = csv.read(out -> copy(split, summary, configuration, out), notes::add);
    } catch (InputException refusal) {
      return Chunk.refused(summary, String.valueOf(refusal.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(split.file() + " cannot be read: " + e.getMessage(), e);
    }
    summary.notes = notes.toArray(String[]::new);
    Matrix all = sheet.matrix();
    int first = Math.min(index == 0 ? 0 : headRows, all.rows());
    DenseMatrix.Builder own = DenseMatrix.builder(all.rows() - first, all.columns());
    double[] values = new double[all.columns()];
    for (int row = first; row < all.rows(); row++) {
      all.copyRow(row, values, 0);
      own.setRow(row - first, values, 0);
    }
    return Chunk.of(summary, own.build(), sheet.rowNames().stream().skip(first).toList());
  }

  /** Counts the split's lines in the summary, whose start becomes the number of those left out. */
  private void copy(
      TextSplit split, Chunk.Summary summary, Configuration configuration, OutputStream out)
      throws IOException {
    out.write(head.text());
    split.forEachLine(
        configuration,
        line -> {
          if (summary.lines == 0
              && summary.start == 0
              && split.part() == 0
              && head.isHeader(line)) {
            summary.start = 1;
          }
          if (summary.lines++ >= summary.start) {
            out.write(line);
            out.write('\n');
          }
          return true;
        });
  }
}
