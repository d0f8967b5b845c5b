package org.greedyfw.api.data;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Rows of text and numbers under a header. Rows are produced on demand. */
public final class Table {
  private final List<String> header;
  private final int rows;
  private final IntFunction<List<?>> row;

  private Table(List<String> header, int rows, IntFunction<List<?>> row) {
    this.header = header;
    this.rows = rows;
    this.row = row;
  }

  /** A table whose row i is {@code row.apply(i)}, a list of strings and numbers. */
  public static Table of(List<String> header, int rows, IntFunction<List<?>> row) {
    return new Table(List.copyOf(header), rows, row);
  }

  /** The names of the columns. */
  public List<String> header() {
    return header;
  }

  /** The number of rows below the header. */
  public int rows() {
    return rows;
  }

  /** The cells of one row. */
  public List<?> row(int index) {
    return row.apply(Objects.checkIndex(index, rows));
  }
}
