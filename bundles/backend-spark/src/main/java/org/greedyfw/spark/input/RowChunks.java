package org.greedyfw.spark.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.unsafe.types.UTF8String;
import org.greedyfw.api.data.DenseMatrix;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one partition of a dataset into chunks, up to the first that is bad. */
final class RowChunks implements Iterator<Chunk> {
  private static final int CHUNK_ENTRIES = 1 << 20;

  private final Iterator<InternalRow> rows;
  private final Plan plan;
  private final int partition;
  private @Nullable InternalRow next;
  private long count;

  /**
   * What the columns of a row are.
   *
   * @param nameColumn that of the row's name, or −1
   * @param fileColumn that of its file, followed by its number there; or −1
   */
  record Plan(List<Variables> variables, int nameColumn, int fileColumn) implements Serializable {
    int width() {
      return variables.stream().mapToInt(Variables::width).sum();
    }
  }

  RowChunks(Iterator<InternalRow> rows, Plan plan, int partition) {
    this.rows = rows;
    this.plan = plan;
    this.partition = partition;
    next = rows.hasNext() ? rows.next() : null;
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  /** Spark reuses a row's memory, so each is used up before the next is asked for. */
  @Override
  public Chunk next() {
    if (next == null) {
      throw new NoSuchElementException();
    }
    UTF8String file = file(next).copy();
    Chunk.Summary summary =
        new Chunk.Summary(file.toString(), plan.fileColumn < 0 ? partition : 0, number(next));
    double[] values = new double[plan.width()];
    DenseMatrix.RowBuilder matrix = DenseMatrix.rowByRow(values.length);
    List<String> names = new ArrayList<>();
    while (next != null
        && file.equals(file(next))
        && number(next) == summary.start + summary.rows
        && (long) summary.rows * values.length < CHUNK_ENTRIES) {
      String fault = copy(next, values);
      if (!fault.isEmpty()) {
        next = null;
        return Chunk.refused(summary, fault);
      }
      matrix.addRow(values);
      if (plan.nameColumn >= 0) {
        names.add(next.isNullAt(plan.nameColumn) ? "" : next.getString(plan.nameColumn));
      }
      summary.rows++;
      count++;
      next = rows.hasNext() ? rows.next() : null;
    }
    return Chunk.of(summary, matrix.build(), names);
  }

  private String copy(InternalRow row, double[] values) {
    int at = 0;
    for (Variables column : plan.variables) {
      String fault = column.copy(row, values, at);
      if (!fault.isEmpty()) {
        return fault;
      }
      at += column.width();
    }
    return "";
  }

  private UTF8String file(InternalRow row) {
    return plan.fileColumn < 0 ? UTF8String.EMPTY_UTF8 : row.getUTF8String(plan.fileColumn);
  }

  private long number(InternalRow row) {
    return plan.fileColumn < 0 ? count : row.getLong(plan.fileColumn + 1);
  }
}
