package org.greedyfw.spca.covariance;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * A covariance matrix that is held as numbers.
 *
 * @param error as {@link Accuracy#entries()}
 */
public record StoredCovariance(SymmetricMatrix matrix, double error, boolean isSemidefinite)
    implements Covariance {
  /** With more samples than variables and at most this many of those, forming C pays. */
  private static final int MOST_TO_FORM = 2000;

  /** Forms the covariance of so many samples, if that makes products cheaper. */
  static Covariance ifCheaper(Covariance unformed, int samples) {
    int size = unformed.diagonal().length;
    if (size > Math.min(samples, MOST_TO_FORM)) {
      return unformed;
    }
    DenseMatrix.SymmetricBuilder formed = DenseMatrix.symmetricPart(size);
    for (double[] row : unformed.block(IntStream.range(0, size).toArray())) {
      formed.addRow(row);
    }
    return new StoredCovariance(
        SymmetricMatrix.of(formed.build()), unformed.accuracy().entries(), true);
  }

  /** Checks a user's matrix, and turns it into correlations if asked. */
  public static StoredCovariance of(NamedMatrix sheet, boolean standardize, Settings settings) {
    Matrix stored = sheet.matrix();
    if (stored.rows() != stored.columns()) {
      throw new InputException(
          "a covariance matrix must be square, not " + stored.rows() + " x " + stored.columns());
    }
    Matrix given = stored;
    if (OneTriangle.isAllOf(stored)) {
      settings.note("one triangle is all zeros, and is taken to mirror the other");
      given = OneTriangle.mirrored(stored);
    }
    SymmetricMatrix matrix = SymmetricMatrix.of(given);
    double[] variances = matrix.diagonal();
    for (int j = 0; j < variances.length; j++) {
      if (variances[j] < 0) {
        throw new InputException(
            "not a covariance matrix: the variance of "
                + Moments.column(sheet.columnNames(), j)
                + " is "
                + variances[j]);
      }
    }
    if (isLopsided(given, variances)) {
      settings.note("the matrix is not symmetric; its symmetric part is used");
    }
    return new StoredCovariance(
        standardize
            ? scaled(matrix.base(), Moments.scales(sheet.columnNames(), variances, settings))
            : matrix,
        Accuracy.ofSum(0),
        false);
  }

  @Override
  public double[] diagonal() {
    return matrix.diagonal();
  }

  @Override
  public double[] magnitudes() {
    double[] squares = matrix.diagonal();
    double[] roots = Arrays.stream(squares).map(Math::sqrt).toArray();
    for (int row = 0; !isSemidefinite && row < roots.length; row++) {
      int i = row;
      matrix.forEachOffDiagonal(
          i,
          (value, j) -> {
            if (Math.abs(value) > roots[i] * roots[j]) {
              squares[i] = Math.max(squares[i], Math.abs(value));
            }
          });
    }
    return squares;
  }

  @Override
  public Accuracy accuracy() {
    return new Accuracy(error, error + Accuracy.ofSum(matrix.size()), isSemidefinite);
  }

  @Override
  public long entries() {
    return matrix.entries();
  }

  @Override
  public Optional<double[][]> block(int[] variables, BooleanSupplier stop) {
    double[][] block = new double[variables.length][variables.length];
    for (int a = 0; a < block.length; a++) {
      for (int b = a; b < block.length; b++) {
        block[a][b] = matrix.get(variables[a], variables[b]);
        block[b][a] = block[a][b];
      }
    }
    return Optional.of(block);
  }

  @Override
  public Operator load(Workspace workspace) {
    return workspace.load(matrix);
  }

  private static boolean isLopsided(Matrix given, double[] variances) {
    if (given instanceof SparseMatrix sparse) {
      return !sparse.isSymmetric();
    }
    return IntStream.range(0, variances.length)
        .anyMatch(
            i ->
                IntStream.range(0, i)
                    .anyMatch(
                        j ->
                            Math.abs(given.get(i, j) - given.get(j, i))
                                > 1e-12 * Math.sqrt(variances[i] * variances[j])));
  }

  private static SymmetricMatrix scaled(Matrix matrix, double[] scales) {
    if (matrix instanceof SparseMatrix sparse) {
      SparseMatrix.Builder result = SparseMatrix.builder(scales.length, scales.length);
      for (int i = 0; i < scales.length; i++) {
        for (int k = sparse.rowStart(i); k < sparse.rowStart(i + 1); k++) {
          result.add(i, sparse.column(k), sparse.value(k) * (scales[i] * scales[sparse.column(k)]));
        }
      }
      return SymmetricMatrix.of(result.build());
    }
    DenseMatrix.SymmetricBuilder result = DenseMatrix.symmetricPart(scales.length);
    double[] row = new double[scales.length];
    for (int i = 0; i < scales.length; i++) {
      matrix.copyRow(i, row, 0);
      for (int j = 0; j < row.length; j++) {
        row[j] *= scales[i] * scales[j];
      }
      result.addRow(row);
    }
    return SymmetricMatrix.of(result.build());
  }
}
