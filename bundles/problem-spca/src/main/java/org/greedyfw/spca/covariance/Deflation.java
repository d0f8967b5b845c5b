package org.greedyfw.spca.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * What earlier components leave of a covariance: after x, the Schur complement C − uuᵀ with u =
 * Cx/√⟨x, Cx⟩. The variance along a later direction is then its adjusted variance.
 */
public final class Deflation {
  /** A variable with less than this part of its variance left is explained, but for rounding. */
  public static final double EXPLAINED = 1e-11;

  /** Rows that are found in one product. */
  private static final int BATCH = 32;

  private final Covariance whole;
  private final Workspace workspace;
  private final Operator product;
  private final Spare correction;
  private final double[] variances;
  private final List<double[]> terms = new ArrayList<>();
  private final DeflationError error;
  private SymmetricMatrix sum;
  private Optional<Operator> loadedSum = Optional.empty();

  /** Starts with nothing taken out. */
  public Deflation(Covariance whole, Workspace workspace) {
    this.whole = whole;
    this.workspace = workspace;
    product = whole.load(workspace);
    variances = whole.diagonal();
    correction = new Spare(variances.length);
    error = new DeflationError(whole);
    sum = zero(variances.length);
  }

  /** The number of variables. */
  public int size() {
    return variances.length;
  }

  /** The multiplications in a product with one vector. */
  public long entries() {
    return whole.entries();
  }

  /** The variance that each variable has left. */
  public double[] diagonal() {
    double[] left = sum.diagonal();
    Arrays.setAll(
        left, j -> variances[j] + left[j] > EXPLAINED * variances[j] ? variances[j] + left[j] : 0);
    return left;
  }

  /** The rows and columns of some variables. */
  public double[][] block(int[] variables) {
    return deflated(whole.block(variables), variables);
  }

  /** All the rows and columns, unless the clock is over first. */
  public Optional<double[][]> whole(Clock clock) {
    int[] all = IntStream.range(0, size()).toArray();
    return whole.block(all, clock::isOver).map(block -> deflated(block, all));
  }

  /** Sets {@code result} to what is left of C, times x. */
  public void apply(Block x, Block result) {
    product.apply(x, result);
    if (loadedSum.isPresent()) {
      loadedSum.get().apply(x, correction.fitting(x));
      result.combine(1, result, 1, correction.fitting(x));
    }
  }

  /** The same for one vector on the host. */
  public double[] times(double[] x) {
    try (Block operand = workspace.allocate(x.length, 1, Precision.DOUBLE);
        Block result = operand.like()) {
      operand.write(x);
      apply(operand, result);
      return result.read();
    }
  }

  /** How far rounding may have taken all this from the exact complement. */
  public DeflationError error() {
    return error;
  }

  /** The multiplications in {@link #forEachRow}. */
  public double costOfRows() {
    return (double) size()
        * ((whole instanceof StoredCovariance ? 0 : entries()) + (double) size() * terms.size());
  }

  /** Shows each row in an array that is used again. False if the clock was over before the last. */
  public boolean forEachRow(ObjIntConsumer<double[]> visitor, Clock clock) {
    double[] row = new double[size()];
    int width = Math.min(BATCH, size());
    for (int first = 0; first < size(); first += width) {
      if (clock.isOver()) {
        return false;
      }
      double[] columns = whole instanceof StoredCovariance ? row : columns(first, width);
      for (int i = first; i < Math.min(size(), first + width); i++) {
        if (whole instanceof StoredCovariance stored) {
          stored.matrix().base().copyRow(i, row, 0);
        } else {
          gather(columns, i - first, width, row);
        }
        for (double[] u : terms) {
          subtract(u[i], u, row);
        }
        visitor.accept(row, i);
      }
    }
    return true;
  }

  /** The variance along x of which the components so far explain some. */
  public double explained(double[] x) {
    return terms.stream().mapToDouble(u -> Math.pow(dot(u, x), 2)).sum();
  }

  /** Takes out a component, and returns its adjusted variance. */
  public double remove(double[] x) {
    double[] image = times(x);
    double adjusted = dot(image, x);
    if (!(adjusted > EXPLAINED * (adjusted + explained(x)))) {
      return 0;
    }
    double[] u = Arrays.stream(image).map(entry -> entry / Math.sqrt(adjusted)).toArray();
    error.add(x, adjusted, terms.stream().mapToDouble(earlier -> dot(earlier, x)).toArray(), u);
    terms.add(u);
    sum = sum.plusRankOne(-1, u);
    loadedSum = Optional.of(workspace.load(sum));
    return adjusted;
  }

  /** Puts back all that was taken out. */
  public void restore() {
    terms.clear();
    error.clear();
    sum = zero(size());
    loadedSum = Optional.empty();
  }

  static SymmetricMatrix zero(int size) {
    return SymmetricMatrix.of(SparseMatrix.builder(size, size).build());
  }

  private double[][] deflated(double[][] block, int[] variables) {
    for (double[] u : terms) {
      double[] part = Arrays.stream(variables).mapToDouble(j -> u[j]).toArray();
      for (int a = 0; a < block.length; a++) {
        subtract(part[a], part, block[a]);
      }
    }
    return block;
  }

  private double[] columns(int first, int width) {
    double[] axes = new double[size() * width];
    for (int i = first; i < Math.min(size(), first + width); i++) {
      axes[i * width + i - first] = 1;
    }
    try (Block operand = workspace.allocate(size(), width, Precision.DOUBLE);
        Block result = operand.like()) {
      operand.write(axes);
      product.apply(operand, result);
      return result.read();
    }
  }

  private static void gather(double[] columns, int column, int width, double[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = columns[j * width + column];
    }
  }

  private static void subtract(double factor, double[] u, double[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= factor * u[j];
    }
  }

  private static double dot(double[] x, double[] y) {
    return IntStream.range(0, x.length).mapToDouble(j -> x[j] * y[j]).sum();
  }
}
