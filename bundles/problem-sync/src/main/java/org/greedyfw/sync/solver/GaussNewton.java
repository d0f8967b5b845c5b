package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * The inverse of Q on the tangents at square blocks Y, by a factorisation of the Gauss-Newton
 * matrix. Q itself also lets a trajectory stretch, which is cheap on a long one but which no
 * tangent can do.
 *
 * <p>A pose has variables ω and δ in its own frame: R becomes R(I + ΣωₖGₖ), where the Gₖ span the
 * skew matrices, and t becomes t + Rδ. The matrix then depends on relative poses alone, so a factor
 * still serves after the poses have moved.
 */
final class GaussNewton {
  /**
   * Generator k has −1 in row {@code PLANES[k][0]} and column {@code PLANES[k][1]}, and 1 in the
   * mirror of that.
   */
  private static final int[][] PLANES = {{0, 1}, {0, 2}, {1, 2}};

  private static final double REGULARISATION = 1e-14;

  private final int dimension;
  private final int turns;
  private final int side;
  private final Factorisations.Cholesky factor;

  private GaussNewton(int dimension, Factorisations.Cholesky factor) {
    this.dimension = dimension;
    this.factor = factor;
    side = side(dimension);
    turns = side - dimension;
  }

  /** The variables of one pose. */
  static int side(int dimension) {
    return dimension * (dimension + 1) / 2;
  }

  /** Empty if the factorisation breaks down or the clock is over. */
  static Optional<GaussNewton> at(double[] y, Part part, Factoriser factoriser) {
    int side = side(part.dimension);
    double[] blocks = new double[part.size() * side * side];
    SparseMatrix.Builder couplings =
        SparseMatrix.symmetricBuilder(part.size() * side)
            .reserve((long) part.edges() * side * side);
    for (int e = 0; e < part.edges(); e++) {
      int i = part.from[e] * side;
      int j = part.to[e] * side;
      double[][] term = term(y, part, e);
      for (int k = 0; i != j && k < side * side; k++) {
        int a = k / side;
        int b = k % side;
        blocks[i * side + k] += term[a][b];
        blocks[j * side + k] += term[side + a][side + b];
        if (term[a][side + b] != 0) {
          couplings.add(i + a, j + b, term[a][side + b]);
        }
      }
    }
    for (int row = 0; row < part.size() * side; row++) {
      blocks[row * side + row % side] *= row / side == part.anchor ? 2 : 1 + REGULARISATION;
    }
    return factoriser
        .plan(() -> SymmetricMatrix.of(couplings.build()), side, Double.POSITIVE_INFINITY)
        .flatMap(plan -> factoriser.factorise(plan, blocks))
        .map(factor -> new GaussNewton(part.dimension, factor));
  }

  /** Applies it to a tangent at y, in place. */
  double[] solve(double[] y, double[] tangent) {
    int d = dimension;
    int poses = y.length / (d * d);
    double[] x = new double[poses * side];
    for (int i = 0; i < poses; i++) {
      for (int k = 0; k < turns; k++) {
        int p = (i * d + PLANES[k][0]) * d;
        int q = (i * d + PLANES[k][1]) * d;
        for (int j = 0; j < d; j++) {
          x[i * side + k] += tangent[p + j] * y[q + j] - tangent[q + j] * y[p + j];
        }
      }
    }
    factor.solve(x, 1);
    Arrays.fill(tangent, 0);
    for (int i = 0; i < poses; i++) {
      for (int k = 0; k < turns; k++) {
        int p = (i * d + PLANES[k][0]) * d;
        int q = (i * d + PLANES[k][1]) * d;
        for (int j = 0; j < d; j++) {
          tangent[p + j] += x[i * side + k] * y[q + j];
          tangent[q + j] -= x[i * side + k] * y[p + j];
        }
      }
    }
    return tangent;
  }

  /**
   * One edge's matrix, over the variables of pose i and then of pose j. With C = RᵢᵀRⱼ and Ω =
   * ΣωₖGₖ, its residuals change by CΩⱼ − ΩᵢC and by Cδⱼ − δᵢ − Ωᵢtᵢⱼ.
   */
  private static double[][] term(double[] y, Part part, int e) {
    int d = part.dimension;
    int side = side(d);
    double[] c = new double[d * d];
    for (int k = 0; k < d * d; k++) {
      for (int j = 0; j < d; j++) {
        c[k] += y[(part.from[e] * d + k / d) * d + j] * y[(part.to[e] * d + k % d) * d + j];
      }
    }
    // For each variable, the change in the d·d residuals of rotation and then in the d of
    // translation.
    double[][] slopes = new double[2 * side][d * d + d];
    double kappa = Math.sqrt(part.kappa[e]);
    double tau = Math.sqrt(part.tau[e]);
    for (int k = 0; k < side - d; k++) {
      int p = PLANES[k][0];
      int q = PLANES[k][1];
      for (int j = 0; j < d; j++) {
        slopes[k][p * d + j] = kappa * c[q * d + j];
        slopes[k][q * d + j] = -kappa * c[p * d + j];
        slopes[side + k][j * d + p] = kappa * c[j * d + q];
        slopes[side + k][j * d + q] = -kappa * c[j * d + p];
      }
      slopes[k][d * d + p] = tau * part.shifts[e * d + q];
      slopes[k][d * d + q] = -tau * part.shifts[e * d + p];
    }
    for (int a = 0; a < d; a++) {
      slopes[side - d + a][d * d + a] = -tau;
      for (int j = 0; j < d; j++) {
        slopes[2 * side - d + a][d * d + j] = tau * c[j * d + a];
      }
    }
    return gram(slopes);
  }

  private static double[][] gram(double[][] rows) {
    double[][] gram = new double[rows.length][rows.length];
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b <= a; b++) {
        double sum = 0;
        for (int k = 0; k < rows[a].length; k++) {
          sum += rows[a][k] * rows[b][k];
        }
        gram[a][b] = sum;
        gram[b][a] = sum;
      }
    }
    return gram;
  }
}
