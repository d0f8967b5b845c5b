package org.greedyfw.spark.input;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.greedyfw.api.data.DenseMatrix;

/**
 * Some consecutive rows of an input, read by one task. A bad row is a value and no exception, so
 * that Spark does not try again, and the driver can name the first.
 *
 * @param names a name for each row, or none at all
 */
record Chunk(Summary summary, DenseMatrix rows, List<String> names) {
  /** What the driver needs to know of a chunk. It is a class, since Kryo cannot make records. */
  static final class Summary implements Serializable {
    static final Comparator<Summary> IN_ORDER =
        Comparator.comparing((Summary chunk) -> chunk.file)
            .thenComparingInt(chunk -> chunk.part)
            .thenComparingLong(chunk -> chunk.start);

    private static final long serialVersionUID = 1;

    /**
     * Its place: the file, the split or partition, and the number of lines or rows before it there.
     */
    final String file;

    final int part;
    long start;

    int rows;
    int columns;
    long lines;

    /** Why the next row is bad, or empty. */
    String fault = "";

    String[] notes = {};

    Summary(String file, int part, long start) {
      this.file = file;
      this.part = part;
      this.start = start;
    }

    String key() {
      return part + " " + start + " " + file;
    }
  }

  /** A chunk that could not be read. */
  static Chunk refused(Summary summary, String fault) {
    summary.fault = fault;
    return new Chunk(summary, DenseMatrix.of(), List.of());
  }

  static Chunk of(Summary summary, DenseMatrix rows, List<String> names) {
    summary.rows = rows.rows();
    summary.columns = rows.columns();
    return new Chunk(summary, rows, names);
  }
}
