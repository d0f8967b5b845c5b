package org.greedyfw.engine.lowrank.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;

/**
 * The slack matrix S = BlockDiag(Λ) − A on the columns of a factor B. Its basis U has UᵀDU = I for
 * the rows' weights D, and is such that BBᵀ = U·Diag(strengths)·Uᵀ.
 */
public final class Span {
  /** A direction is noise if its strength is within this many roundoffs of its columns' own. */
  private static final double NOISE_ROUNDOFFS = 1e3;

  /** Directions this weak beside the strongest stem from the rounding of a single iterate. */
  private static final double LEAST_STRENGTH = 1e-9;

  private final Factorisations factorisations;
  private final Factorisations.Eigensystem gram;
  private final int rank;

  /** The eigenvectors of BᵀDB that stand clear of rounding, and so are in U. */
  private final int[] clear;

  /** Row k has the combination of B's columns that is column k of U. */
  private final double[][] basis;

  /** −UᵀSU. */
  private final double[][] ascent;

  /**
   * A change of the factor to B·mixing, which adds E to the matrix G in BBᵀ = UGUᵀ.
   *
   * @param squaredLength ‖E‖²
   */
  public record Step(DenseMatrix mixing, double squaredLength) {}

  /** Takes BᵀDB and −BᵀSB, as they were summed in this precision. */
  Span(
      DenseMatrix weighted,
      DenseMatrix projected,
      Precision precision,
      Factorisations factorisations) {
    this.factorisations = factorisations;
    rank = weighted.rows();
    gram = factorisations.eigensystem(weighted);
    clear =
        IntStream.range(0, rank)
            .filter(k -> k == rank - 1 || gram.value(k) > noise(k, weighted, precision))
            .toArray();
    basis = new double[clear.length][rank];
    for (int k = 0; k < clear.length; k++) {
      double length = Math.sqrt(strength(k));
      for (int i = 0; i < rank; i++) {
        basis[k][i] = gram.vector(clear[k], i) / length;
      }
    }
    double[][] rows = new double[rank][rank];
    for (int i = 0; i < rank; i++) {
      projected.copyRow(i, rows[i], 0);
    }
    ascent = timesTranspose(basis, timesTranspose(basis, rows));
  }

  /** The least eigenvalue of BᵀDB over their mean: near 0 when B has a column to spare. */
  public double weakest() {
    return gram.value(0) * rank / IntStream.range(0, rank).mapToDouble(gram::value).sum();
  }

  /** The greatest −xᵀSx/xᵀDx on the span, or 0. */
  double largestAscent() {
    return Math.max(0, factorisations.eigensystem(DenseMatrix.of(ascent)).value(clear.length - 1));
  }

  /**
   * A proximal gradient step of this length for G, on −⟨UᵀSU, G⟩ + barrier·log det G.
   *
   * @param kept no direction falls below this part of its strength
   */
  public Step step(double length, double barrier, double kept) {
    int size = clear.length;
    double[][] moved = new double[size][size];
    double squaredLength = 0;
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size; l++) {
        moved[k][l] = length * ascent[k][l];
      }
      moved[k][k] += strength(k);
    }
    Factorisations.Eigensystem system = factorisations.eigensystem(DenseMatrix.of(moved));
    double[][] columns = new double[rank][rank];
    for (int j = 0; j < size; j++) {
      double before = 0;
      for (int k = 0; k < size; k++) {
        before += system.vector(j, k) * system.vector(j, k) * strength(k);
      }
      double after = Math.max(positiveRoot(system.value(j), length * barrier), kept * before);
      for (int k = 0; k < size; k++) {
        double change = (after - strength(k)) * system.vector(j, k);
        squaredLength += change * change;
        add(Math.sqrt(after) * system.vector(j, k), basis[k], columns[j]);
      }
    }
    for (int k = 0, j = size; k < rank; k++) {
      if (Arrays.binarySearch(clear, k) < 0) {
        int faint = k;
        Arrays.setAll(columns[j++], i -> gram.vector(faint, i));
      }
    }
    return new Step(transposed(columns), squaredLength);
  }

  /** The square matrix that turns B into U, followed by columns of zeros. */
  DenseMatrix basis() {
    double[][] columns = new double[rank][rank];
    System.arraycopy(basis, 0, columns, 0, basis.length);
    return transposed(columns);
  }

  /** Eliminates from a matrix the directions that {@link #basis()} gave. */
  Optional<SchurComplement> eliminate(Operator matrix, Block directions, double lift) {
    return SchurComplement.of(matrix, directions, clear.length, lift, factorisations);
  }

  private double strength(int k) {
    return gram.value(clear[k]);
  }

  /** Each column is rounded in proportion to its own length, so a weak one keeps its digits. */
  private double noise(int k, DenseMatrix weighted, Precision precision) {
    double squares = 0;
    for (int i = 0; i < rank; i++) {
      squares += gram.vector(k, i) * gram.vector(k, i) * weighted.get(i, i);
    }
    return Math.max(
        LEAST_STRENGTH * gram.value(rank - 1), NOISE_ROUNDOFFS * precision.epsilon() * squares);
  }

  /** The root of x² − bx − c that is not negative, without cancellation. */
  private static double positiveRoot(double b, double c) {
    double root = Math.sqrt(b * b + 4 * c);
    return b >= 0 ? (b + root) / 2 : 2 * c / (root - b);
  }

  private static void add(double factor, double[] values, double[] sums) {
    for (int i = 0; i < values.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static DenseMatrix transposed(double[][] square) {
    double[] entries = new double[square.length * square.length];
    Arrays.setAll(entries, k -> square[k % square.length][k / square.length]);
    return DenseMatrix.ofRows(square.length, square.length, entries);
  }

  private static double[][] timesTranspose(double[][] left, double[][] right) {
    double[][] product = new double[left.length][right.length];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        product[i][j] = dot(left[i], right[j]);
      }
    }
    return product;
  }

  private static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += x[k] * y[k];
    }
    return sum;
  }
}
