package org.greedyfw.backend.cpu;

import java.util.Arrays;
import org.greedyfw.api.compute.Precision;

/** The kernels for {@code double[]} in plain Java: the reference, and the fallback. */
class ScalarDoubleKernels implements Kernels<double[]> {
  @Override
  public Precision precision() {
    return Precision.DOUBLE;
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public double[] allocate(int length) {
    return new double[length];
  }

  @Override
  public void clear(double[] x, int at, int length) {
    Arrays.fill(x, at, at + length, 0);
  }

  @Override
  public double get(double[] x, int at) {
    return x[at];
  }

  @Override
  public void set(double[] x, int at, double value) {
    x[at] = value;
  }

  @Override
  public void load(double factor, double[] source, int from, double[] x, int at, int length) {
    for (int i = 0; i < length; i++) {
      x[at + i] = factor * source[from + i];
    }
  }

  @Override
  public void store(double[] x, int at, double[] target, int to, int length) {
    System.arraycopy(x, at, target, to, length);
  }

  @Override
  public double dot(double[] x, int xAt, double[] y, int yAt, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += x[xAt + i] * y[yAt + i];
    }
    return sum;
  }

  @Override
  public void combine(
      double a,
      double[] x,
      int xAt,
      double b,
      double[] y,
      int yAt,
      double[] out,
      int outAt,
      int length) {
    for (int i = 0; i < length; i++) {
      out[outAt + i] = a * x[xAt + i] + b * y[yAt + i];
    }
  }

  @Override
  public void gather(
      int[] start,
      int[] column,
      double[] value,
      int first,
      int end,
      double[] x,
      int xAt,
      int stride,
      double[] out,
      int outAt) {
    for (int j = 0; j < stride; j++) {
      for (int row = first; row < end; row++) {
        out[outAt + (row - first) * stride + j] =
            sparseDot(column, value, start[row], start[row + 1], x, xAt + j, stride);
      }
    }
  }

  @Override
  public void multiplyAdd(
      double[] a,
      int aAt,
      int rowStep,
      int depthStep,
      double[] b,
      int bAt,
      double[] c,
      int cAt,
      int rows,
      int stride,
      int depth) {
    for (int row = 0; row < rows; row++) {
      int to = cAt + row * stride;
      for (int k = 0; k < depth; k++) {
        double factor = a[aAt + row * rowStep + k * depthStep];
        int from = bAt + k * stride;
        for (int j = 0; j < stride; j++) {
          c[to + j] += factor * b[from + j];
        }
      }
    }
  }

  @Override
  public void relax(
      double[] g,
      int gAt,
      double[] b,
      int bAt,
      int rows,
      int stride,
      double[] work,
      RowUpdates updates) {
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      double norm = Math.sqrt(dot(g, from, g, from, stride));
      if (norm > LEAST_DOUBLE_NORM) {
        combine(1 / norm, g, from, -1, b, to, g, from, stride);
        double scale = updates.record(norm, dot(g, from, g, from, stride));
        combine(scale * updates.omega(), g, from, scale, b, to, b, to, stride);
      }
    }
  }

  private static double sparseDot(
      int[] column, double[] value, int from, int to, double[] x, int xAt, int stride) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += value[k] * x[xAt + column[k] * stride];
    }
    return sum;
  }
}
