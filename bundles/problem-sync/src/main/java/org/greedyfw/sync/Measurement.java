package org.greedyfw.sync;

import org.greedyfw.api.InputException;

/**
 * Where one pose was seen from another, and how surely. Its term in the cost is κ‖Rⱼ − Rᵢ·Rᵢⱼ‖² +
 * τ‖tⱼ − tᵢ − Rᵢ·tᵢⱼ‖². Immutable.
 */
public final class Measurement {
  /** Within these limits no square in a solve leaves the range of doubles. */
  private static final double LONGEST = 1e30;

  private static final double HEAVIEST = 1e60;

  private final long from;
  private final long to;
  private final Pose relative;
  private final double[] information;
  private final double rotationWeight;
  private final double translationWeight;

  private Measurement(long from, long to, Pose relative, double[] information) {
    int d = relative.dimension();
    int size = d * (d + 1) / 2;
    if (information.length != size * (size + 1) / 2) {
      throw new InputException(
          "the information matrix has "
              + size * (size + 1) / 2
              + " entries from its diagonal on, not "
              + information.length);
    }
    if (!Double.isFinite(traceOfInverse(information, size, 0, size))) {
      throw new InputException("the information matrix is not positive definite");
    }
    this.from = from;
    this.to = to;
    this.relative = relative;
    this.information = information;
    translationWeight = d / traceOfInverse(information, size, 0, d);
    rotationWeight = d == 2 ? information[5] : 1.5 / traceOfInverse(information, size, d, size);
    if (!(Math.max(rotationWeight, translationWeight) <= HEAVIEST
        && Math.min(rotationWeight, translationWeight) >= 1 / HEAVIEST)) {
      throw new InputException("the information matrix gives weights outside 1e-60 to 1e60");
    }
    for (int axis = 0; axis < d; axis++) {
      if (Math.abs(relative.translation(axis)) > LONGEST) {
        throw new InputException("the translation is longer than 1e30");
      }
    }
  }

  /**
   * A measurement with an information matrix as in g2o: translation first, and each row from the
   * diagonal on. With Iₜ and Iᵣ its diagonal blocks, τ = d/tr(Iₜ⁻¹); κ is Iᵣ in the plane, and 3/(2
   * tr(Iᵣ⁻¹)) in space.
   *
   * @throws InputException if the matrix is not positive definite
   */
  public static Measurement of(long from, long to, Pose relative, double[] information) {
    return new Measurement(from, to, relative, information.clone());
  }

  /** A measurement with the positive weights κ and τ. */
  public static Measurement weighted(long from, long to, Pose relative, double kappa, double tau) {
    double[] information =
        relative.dimension() == 2
            ? new double[] {tau, 0, 0, tau, 0, kappa}
            : new double[] {
              tau, 0, 0, 0, 0, 0, tau, 0, 0, 0, 0, tau, 0, 0, 0, 2 * kappa, 0, 0, 2 * kappa, 0,
              2 * kappa
            };
    return new Measurement(from, to, relative, information);
  }

  /** The id of pose i. */
  public long from() {
    return from;
  }

  /** The id of pose j. */
  public long to() {
    return to;
  }

  /** Pose j in the frame of pose i. */
  public Pose relative() {
    return relative;
  }

  /** A copy of the information matrix, as {@link #of} takes it. */
  public double[] information() {
    return information.clone();
  }

  /** The weight κ. */
  public double rotationWeight() {
    return rotationWeight;
  }

  /** The weight τ. */
  public double translationWeight() {
    return translationWeight;
  }

  /**
   * The trace of the inverse of a diagonal block; NaN unless that is positive definite.
   * Gauss-Jordan elimination of such a matrix has positive pivots and needs no exchanges.
   */
  private static double traceOfInverse(double[] upper, int size, int first, int end) {
    int count = end - first;
    double[] m = new double[count * count];
    for (int i = first; i < end; i++) {
      for (int j = i; j < end; j++) {
        m[(i - first) * count + j - first] = upper[i * size - i * (i + 1) / 2 + j];
        m[(j - first) * count + i - first] = upper[i * size - i * (i + 1) / 2 + j];
      }
    }
    double trace = 0;
    for (int k = 0; k < count; k++) {
      if (!(m[k * count + k] > 0 && m[k * count + k] < Double.POSITIVE_INFINITY)) {
        return Double.NaN;
      }
      eliminate(m, count, k);
    }
    for (int k = 0; k < count; k++) {
      trace += m[k * count + k];
    }
    return trace;
  }

  private static void eliminate(double[] m, int count, int k) {
    double pivot = m[k * count + k];
    m[k * count + k] = 1;
    for (int j = 0; j < count; j++) {
      m[k * count + j] /= pivot;
    }
    for (int i = 0; i < count; i++) {
      if (i != k) {
        double factor = m[i * count + k];
        m[i * count + k] = 0;
        for (int j = 0; j < count; j++) {
          m[i * count + j] -= factor * m[k * count + j];
        }
      }
    }
  }
}
