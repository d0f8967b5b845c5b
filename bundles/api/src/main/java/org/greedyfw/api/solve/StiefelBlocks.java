package org.greedyfw.api.solve;

import java.util.random.RandomGenerator;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;

/**
 * The matrices Y that stack blocks Yᵢ of d orthonormal rows, as an oracle and with the operations
 * that Riemannian methods and bounds need. Unit rows are the case d = 1, which stays on the
 * backend; larger blocks pass through the host.
 *
 * <p><em>Multipliers</em> are a symmetric d x d matrix Λᵢ for each block, stacked in a block of d
 * columns in double precision. An instance serves one thread.
 */
public final class StiefelBlocks implements Oracle {
  /** Blocks that pass through the host at a time. */
  private static final int BATCH = 128;

  private final int side;
  private final double[][] buffers = new double[3][0];

  private StiefelBlocks(int side) {
    this.side = side;
  }

  /** The set whose blocks have this many rows. Its points need at least as many columns. */
  public static StiefelBlocks of(int blockRows) {
    if (blockRows < 1) {
      throw new InputException("a block must have at least one row");
    }
    return new StiefelBlocks(blockRows);
  }

  /** The number d. */
  public int blockRows() {
    return side;
  }

  /** Sets each block to the polar factor of the direction's. Here the blocks may coincide. */
  @Override
  public void maximise(Block direction, Block current, Block best) {
    if (side == 1) {
      best.normaliseRows(direction, current);
      return;
    }
    int columns = best.columns();
    PolarRows polar = new PolarRows(side, columns);
    for (int first = 0; first < best.rows(); first += BATCH * side) {
      int count = Math.min(BATCH * side, best.rows() - first);
      double[] values = read(0, direction, first, count);
      double[] fallback = read(1, current, first, count);
      for (int row = 0; row < count; row += side) {
        polar.replace(values, fallback, row * columns);
      }
      best.writeRows(first, count, values);
    }
  }

  @Override
  public Geometry geometry() {
    return side == 1 ? Geometry.UNIT_ROWS : Geometry.CONSTANT_NORM;
  }

  @Override
  public void sample(RandomGenerator random, Block point) {
    point.fill(() -> nonZero(random.nextGaussian()));
    maximise(point, point, point);
  }

  /** Sets each Λᵢ to the symmetric part of XᵢYᵢᵀ. */
  public void setMultipliers(Block x, Block y, Block multipliers) {
    if (side == 1) {
      multipliers.setRowDots(x, y);
      return;
    }
    int columns = x.columns();
    for (int first = 0; first < x.rows(); first += BATCH * side) {
      int count = Math.min(BATCH * side, x.rows() - first);
      double[] xs = read(0, x, first, count);
      double[] ys = read(1, y, first, count);
      double[] products = buffer(2, count * side);
      for (int row = 0; row < count; row += side) {
        symmetricProduct(xs, ys, row, columns, products);
      }
      multipliers.writeRows(first, count, products);
    }
  }

  /** Sets {@code result}, which may be x or y, to X + a·BlockDiag(Λ)·Y. */
  public void addProducts(Block x, double a, Block multipliers, Block y, Block result) {
    if (side == 1) {
      result.addScaledRows(x, a, multipliers, y);
      return;
    }
    int columns = x.columns();
    for (int first = 0; first < x.rows(); first += BATCH * side) {
      int count = Math.min(BATCH * side, x.rows() - first);
      double[] sums = read(0, x, first, count);
      double[] ys = read(1, y, first, count);
      double[] factors = read(2, multipliers, first, count);
      for (int row = 0; row < count; row += side) {
        addProduct(a, factors, ys, row, columns, sums);
      }
      result.writeRows(first, count, sums);
    }
  }

  private void symmetricProduct(double[] x, double[] y, int top, int columns, double[] products) {
    for (int i = top; i < top + side; i++) {
      for (int k = top; k <= i; k++) {
        double sum = 0;
        for (int j = 0; j < columns; j++) {
          sum += x[i * columns + j] * y[k * columns + j] + x[k * columns + j] * y[i * columns + j];
        }
        products[i * side + k - top] = sum / 2;
        products[k * side + i - top] = sum / 2;
      }
    }
  }

  private void addProduct(
      double a, double[] factors, double[] y, int top, int columns, double[] sums) {
    for (int i = top; i < top + side; i++) {
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (int k = 0; k < side; k++) {
          sum += factors[i * side + k] * y[(top + k) * columns + j];
        }
        sums[i * columns + j] += a * sum;
      }
    }
  }

  private double[] read(int slot, Block block, int first, int count) {
    double[] values = buffer(slot, count * block.columns());
    block.readRows(first, count, values);
    return values;
  }

  private double[] buffer(int slot, int length) {
    if (buffers[slot].length < length) {
      buffers[slot] = new double[length];
    }
    return buffers[slot];
  }

  private static double nonZero(double value) {
    return value == 0 ? 1 : value;
  }
}
