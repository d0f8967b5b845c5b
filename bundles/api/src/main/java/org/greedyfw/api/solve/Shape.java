package org.greedyfw.api.solve;

/**
 * The shape of a point; a vector has one column.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 */
public record Shape(int rows, int columns) {
  @Override
  public String toString() {
    return rows + " x " + columns;
  }
}
