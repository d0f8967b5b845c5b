package org.greedyfw.sync;

import java.util.Arrays;
import java.util.Objects;
import org.greedyfw.api.InputException;

/**
 * A rotation R and a translation t in the plane or in space, which take a point p to Rp + t.
 * Immutable.
 */
public final class Pose {
  private final double[] coordinates;
  private final double[] rotation;

  private Pose(double[] coordinates, double[] rotation) {
    for (double coordinate : coordinates) {
      if (!Double.isFinite(coordinate)) {
        throw new InputException("a pose must be finite");
      }
    }
    this.coordinates = coordinates;
    this.rotation = rotation;
  }

  /** A pose in the plane, turned anticlockwise by an angle in radians. */
  public static Pose planar(double x, double y, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Pose(new double[] {x, y, angle}, new double[] {cos, -sin, sin, cos});
  }

  /** A pose in space, turned by a quaternion of any length but zero. Its real part comes last. */
  public static Pose spatial(
      double x, double y, double z, double qx, double qy, double qz, double qw) {
    return new Pose(new double[] {x, y, z, qx, qy, qz, qw}, Quaternions.toMatrix(qx, qy, qz, qw));
  }

  /**
   * A pose from 2 or 3 coordinates and a rotation matrix, row by row, which may be off by rounding.
   */
  public static Pose of(double[] translation, double[] rotation) {
    int dimension = translation.length;
    if ((dimension != 2 && dimension != 3) || rotation.length != dimension * dimension) {
      throw new InputException("a pose has 2 coordinates and 4 entries of a rotation, or 3 and 9");
    }
    if (dimension == 2) {
      return planar(
          translation[0],
          translation[1],
          Math.atan2(rotation[2] - rotation[1], rotation[0] + rotation[3]));
    }
    double[] q = Quaternions.ofMatrix(rotation);
    return spatial(translation[0], translation[1], translation[2], q[0], q[1], q[2], q[3]);
  }

  /** The pose that moves nothing, in 2 or 3 dimensions. */
  public static Pose origin(int dimension) {
    requireDimension(dimension);
    return dimension == 2 ? planar(0, 0, 0) : spatial(0, 0, 0, 0, 0, 0, 1);
  }

  static void requireDimension(int dimension) {
    if (dimension != 2 && dimension != 3) {
      throw new InputException("poses have 2 or 3 dimensions, not " + dimension);
    }
  }

  /** 2 or 3. */
  public int dimension() {
    return coordinates.length == 3 ? 2 : 3;
  }

  /** A coordinate of t. */
  public double translation(int axis) {
    return coordinates[Objects.checkIndex(axis, dimension())];
  }

  /** An entry of R. */
  public double rotation(int row, int column) {
    return rotation[row * dimension() + Objects.checkIndex(column, dimension())];
  }

  /** The arguments of {@link #planar} or {@link #spatial} that make it. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** The pose that {@code relative}, given in this one's frame, has in the outer frame. */
  public Pose compose(Pose relative) {
    return product(relative, false);
  }

  /** Where {@code other} is in this one's frame: what an exact measurement from here would give. */
  public Pose between(Pose other) {
    return product(other, true);
  }

  @Override
  public String toString() {
    return Arrays.toString(coordinates);
  }

  private Pose product(Pose other, boolean inverted) {
    int d = dimension();
    if (other.dimension() != d) {
      throw new InputException("the poses differ in dimension");
    }
    double[] moved = new double[d];
    double[] turned = new double[d * d];
    for (int i = 0; i < d; i++) {
      moved[i] = inverted ? 0 : coordinates[i];
      for (int k = 0; k < d; k++) {
        double entry = rotation[inverted ? k * d + i : i * d + k];
        moved[i] += entry * (other.coordinates[k] - (inverted ? coordinates[k] : 0));
        for (int j = 0; j < d; j++) {
          turned[i * d + j] += entry * other.rotation[k * d + j];
        }
      }
    }
    return of(moved, turned);
  }
}
