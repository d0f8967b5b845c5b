package org.greedyfw.backend.cpu;

import java.util.Arrays;
import org.greedyfw.api.compute.Precision;

/** The kernels for {@code float[]} in plain Java: the reference, and the fallback. */
class ScalarFloatKernels implements Kernels<float[]> {
  @Override
  public Precision precision() {
    return Precision.SINGLE;
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public float[] allocate(int length) {
    return new float[length];
  }

  @Override
  public void clear(float[] x, int at, int length) {
    Arrays.fill(x, at, at + length, 0);
  }

  @Override
  public double get(float[] x, int at) {
    return x[at];
  }

  @Override
  public void set(float[] x, int at, double value) {
    x[at] = (float) value;
  }

  @Override
  public void load(double factor, double[] source, int from, float[] x, int at, int length) {
    for (int i = 0; i < length; i++) {
      x[at + i] = (float) (factor * source[from + i]);
    }
  }

  @Override
  public void store(float[] x, int at, double[] target, int to, int length) {
    for (int i = 0; i < length; i++) {
      target[to + i] = x[at + i];
    }
  }

  @Override
  public double dot(float[] x, int xAt, float[] y, int yAt, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += x[xAt + i] * y[yAt + i];
    }
    return sum;
  }

  @Override
  public void combine(
      double a,
      float[] x,
      int xAt,
      double b,
      float[] y,
      int yAt,
      float[] out,
      int outAt,
      int length) {
    for (int i = 0; i < length; i++) {
      out[outAt + i] = (float) (a * x[xAt + i] + b * y[yAt + i]);
    }
  }

  @Override
  public void gather(
      int[] start,
      int[] column,
      float[] value,
      int first,
      int end,
      float[] x,
      int xAt,
      int stride,
      float[] out,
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
      float[] a,
      int aAt,
      int rowStep,
      int depthStep,
      float[] b,
      int bAt,
      float[] c,
      int cAt,
      int rows,
      int stride,
      int depth) {
    for (int row = 0; row < rows; row++) {
      int to = cAt + row * stride;
      for (int k = 0; k < depth; k++) {
        float factor = a[aAt + row * rowStep + k * depthStep];
        int from = bAt + k * stride;
        for (int j = 0; j < stride; j++) {
          c[to + j] += factor * b[from + j];
        }
      }
    }
  }

  @Override
  public void relax(
      float[] g,
      int gAt,
      float[] b,
      int bAt,
      int rows,
      int stride,
      float[] work,
      RowUpdates updates) {
    for (int row = 0; row < rows; row++) {
      int from = gAt + row * stride;
      int to = bAt + row * stride;
      double norm = Math.sqrt(dot(g, from, g, from, stride));
      if (norm > LEAST_SINGLE_NORM) {
        combine(1 / norm, g, from, -1, b, to, g, from, stride);
        double scale = updates.record(norm, dot(g, from, g, from, stride));
        combine(scale * updates.omega(), g, from, scale, b, to, b, to, stride);
      }
    }
  }

  private static float sparseDot(
      int[] column, float[] value, int from, int to, float[] x, int xAt, int stride) {
    float sum = 0;
    for (int k = from; k < to; k++) {
      sum += value[k] * x[xAt + column[k] * stride];
    }
    return sum;
  }
}
