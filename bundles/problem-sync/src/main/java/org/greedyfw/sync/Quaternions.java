package org.greedyfw.sync;

import java.util.Arrays;
import org.greedyfw.api.InputException;

/** Conversions between quaternions (x, y, z, w) and rotation matrices, row by row. */
final class Quaternions {
  private Quaternions() {}

  static double[] toMatrix(double qx, double qy, double qz, double qw) {
    double largest =
        Math.max(Math.max(Math.abs(qx), Math.abs(qy)), Math.max(Math.abs(qz), Math.abs(qw)));
    if (largest == 0) {
      throw new InputException("the quaternion is zero");
    }
    double unit = Math.scalb(1.0, -Math.getExponent(largest));
    double x = unit * qx;
    double y = unit * qy;
    double z = unit * qz;
    double w = unit * qw;
    double s = 2 / (x * x + y * y + z * z + w * w);
    return new double[] {
      1 - s * (y * y + z * z),
      s * (x * y - z * w),
      s * (x * z + y * w),
      s * (x * y + z * w),
      1 - s * (x * x + z * z),
      s * (y * z - x * w),
      s * (x * z - y * w),
      s * (y * z + x * w),
      1 - s * (x * x + y * y)
    };
  }

  /**
   * Each row of 4qqᵀ is linear in the matrix, and the one with the largest diagonal entry is the
   * most accurate.
   */
  static double[] ofMatrix(double[] r) {
    double[][] outer = {
      {1 + r[0] - r[4] - r[8], r[1] + r[3], r[2] + r[6], r[7] - r[5]},
      {r[1] + r[3], 1 - r[0] + r[4] - r[8], r[5] + r[7], r[2] - r[6]},
      {r[2] + r[6], r[5] + r[7], 1 - r[0] - r[4] + r[8], r[3] - r[1]},
      {r[7] - r[5], r[2] - r[6], r[3] - r[1], 1 + r[0] + r[4] + r[8]}
    };
    int best = 3;
    for (int k = 0; k < 3; k++) {
      best = outer[k][k] > outer[best][best] ? k : best;
    }
    double[] q = outer[best];
    double length =
        Math.copySign(Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]), q[3]);
    Arrays.setAll(q, k -> q[k] / length);
    return q;
  }
}
