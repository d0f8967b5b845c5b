package org.greedyfw.backend.cpu;

import static org.greedyfw.api.data.DenseMatrix.TILE;

import java.util.Arrays;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;

/**
 * Factorises a dense matrix S as RᵀR, one panel of rows after another.
 *
 * <p>Tiles start as −S, so that every update is the kernels' C ← C + AB. The last tiles are padded
 * as if S went on as the identity.
 */
final class TiledCholesky {

  /**
   * Squares of this many tiles a side are updated together, so that each tile fetched serves
   * thrice.
   */
  private static final int GROUP = 3;

  /** With fewer panels the tiles stay in cache, and groups would leave threads idle. */
  private static final int LEAST_GROUPED = 20;

  /** Rows are substituted in steps of this many, which suit every product kernel. */
  private static final int STEP = 12;

  private final Kernels<double[]> kernels;
  private final int size;
  private final int panels;
  private final int origin;
  private final double[][][] tiles;

  TiledCholesky(int size, Kernels<double[]> kernels) {
    this.kernels = kernels;
    this.size = size;
    panels = (size + TILE - 1) / TILE;
    origin = kernels.origin();
    tiles = new double[panels][panels][];
    for (int panel = 0; panel < panels; panel++) {
      for (int other = panel; other < panels; other++) {
        tiles[panel][other] = new double[origin + TILE * TILE];
      }
    }
  }

  /** Sets a row of −S from the diagonal on; its column j is {@code values[offset + j]}. */
  void setRow(int row, double[] values, int offset) {
    int panel = row / TILE;
    for (int other = panel; other < panels; other++) {
      double[] tile = tiles[panel][other];
      int at = origin + row % TILE * TILE;
      int first = Math.max(row, other * TILE);
      int end = Math.min(size, (other + 1) * TILE);
      Arrays.fill(tile, at, at + TILE, 0);
      System.arraycopy(values, offset + first, tile, at + first % TILE, end - first);
    }
  }

  /** Factorises in place, once all rows are set; false if a pivot fails or the clock is over. */
  boolean factorise(Workers workers, Clock clock) {
    for (int row = size; row < panels * TILE; row++) {
      double[] last = tiles[panels - 1][panels - 1];
      int at = origin + row % TILE * TILE;
      Arrays.fill(last, at, at + TILE, 0);
      last[at + row % TILE] = -1;
    }
    int side = panels >= LEAST_GROUPED ? GROUP : 1;
    for (int first = 0; first < panels; first += side) {
      if (clock.isOver() || !factoriseGroup(first, side, workers)) {
        return false;
      }
    }
    return true;
  }

  /** Multiplies the entries of x from {@code from} on by S⁻¹. */
  void solve(double[] x, int from) {
    for (int row = 0; row < size; row++) {
      x[from + row] /= entry(row, row);
      for (int first = row + 1; first < size; first = tileEnd(first)) {
        kernels.combine(
            1,
            x,
            from + first,
            -x[from + row],
            tile(row, first),
            at(row, first),
            x,
            from + first,
            tileEnd(first) - first);
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      for (int first = row + 1; first < size; first = tileEnd(first)) {
        x[from + row] -=
            kernels.dot(tile(row, first), at(row, first), x, from + first, tileEnd(first) - first);
      }
      x[from + row] /= entry(row, row);
    }
  }

  /** Adds |R|ᵀ|R|w to the sums from {@code from} on. */
  void addMagnitudes(double[] weights, double[] sums, int from) {
    for (int row = 0; row < size; row++) {
      addRowMagnitudes(row, weights, sums, from);
    }
  }

  private void addRowMagnitudes(int row, double[] weights, double[] sums, int from) {
    double product = 0;
    for (int j = row; j < size; j++) {
      product += Math.abs(entry(row, j)) * weights[from + j];
    }
    for (int j = row; j < size; j++) {
      sums[from + j] += Math.abs(entry(row, j)) * product;
    }
  }

  private double entry(int row, int column) {
    return tile(row, column)[at(row, column)];
  }

  private double[] tile(int row, int column) {
    return tiles[row / TILE][column / TILE];
  }

  private int at(int row, int column) {
    return origin + row % TILE * TILE + column % TILE;
  }

  private int tileEnd(int column) {
    return Math.min(size, column - column % TILE + TILE);
  }

  private boolean factoriseGroup(int first, int side, Workers workers) {
    int end = Math.min(panels, first + side);
    workers.forEach(
        (panels - first + side - 1) / side,
        (index, worker) -> addPanels(0, first, end, first + index * side, side));
    for (int next = first; next < end; next++) {
      int panel = next;
      addPanels(first, panel, panel + 1, panel, 1);
      double[] diagonal = tiles[panel][panel];
      if (!substitute(diagonal, diagonal, Math.min(TILE, size - panel * TILE))) {
        return false;
      }
      workers.forEach(
          panels - panel - 1,
          (index, worker) -> {
            addPanels(first, panel, panel + 1, panel + 1 + index, 1);
            substitute(diagonal, tiles[panel][panel + 1 + index], TILE);
          });
    }
    return true;
  }

  /**
   * Updates tiles of the panels from {@code top} up to {@code end} by those from {@code first} up
   * to top.
   */
  private void addPanels(int first, int top, int end, int left, int width) {
    for (int k = first; k < top; k++) {
      for (int other = left; other < Math.min(panels, left + width); other++) {
        for (int panel = top; panel < Math.min(end, other + 1); panel++) {
          kernels.addTransposedProduct(
              tiles[k][panel], tiles[k][other], tiles[panel][other], 0, TILE, TILE);
        }
      }
    }
  }

  /** Turns a tile into rows of R by forward substitution; the diagonal tile yields its pivots. */
  private boolean substitute(double[] diagonal, double[] tile, int rows) {
    for (int group = 0; group < rows; group += STEP) {
      kernels.addTransposedProduct(diagonal, tile, tile, group, group + STEP, group);
      for (int row = group; row < group + STEP; row++) {
        int at = origin + row * TILE;
        for (int above = origin + group * TILE; above < at; above += TILE) {
          kernels.combine(1, tile, at, diagonal[above + row], tile, above, tile, at, TILE);
        }
        double pivot = diagonal[at + row];
        if (tile == diagonal) {
          pivot = Math.sqrt(-pivot);
          if (!(pivot > 0)) {
            return false;
          }
          Arrays.fill(tile, at, at + row, 0);
        }
        kernels.combine(-1 / pivot, tile, at, 0, tile, at, tile, at, TILE);
      }
    }
    return true;
  }
}
