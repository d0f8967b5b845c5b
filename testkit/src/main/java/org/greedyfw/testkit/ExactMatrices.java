package org.greedyfw.testkit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.greedyfw.api.data.SymmetricMatrix;

/** Exact arithmetic, as the truth to hold a proof to. */
public final class ExactMatrices {
  private ExactMatrices() {}

  /** The exact sum of a matrix's stored parts. */
  public static BigDecimal[][] of(SymmetricMatrix matrix) {
    BigDecimal[][] exact = new BigDecimal[matrix.size()][matrix.size()];
    for (int i = 0; i < exact.length; i++) {
      for (int j = 0; j < exact.length; j++) {
        exact[i][j] =
            i == j
                ? new BigDecimal(matrix.diagonalPart(i))
                : product(matrix.scale(), matrix.base().get(i, j));
        for (SymmetricMatrix.RankOne term : matrix.terms()) {
          exact[i][j] = exact[i][j].add(product(term.weight(), term.get(i), term.get(j)));
        }
      }
    }
    return exact;
  }

  /** A matrix plus BlockDiag(blocks), where the blocks lie one below another, row by row. */
  public static BigDecimal[][] plusBlocks(BigDecimal[][] matrix, double[] blocks) {
    int side = blocks.length / matrix.length;
    BigDecimal[][] sum =
        Arrays.stream(matrix).map(BigDecimal[]::clone).toArray(BigDecimal[][]::new);
    for (int k = 0; k < blocks.length; k++) {
      int row = k / side;
      int column = row - row % side + k % side;
      sum[row][column] = sum[row][column].add(new BigDecimal(blocks[k]));
    }
    return sum;
  }

  /**
   * Decides it for a small symmetric matrix, by Bareiss's elimination, whose divisions are exact.
   */
  public static boolean isPositiveSemidefinite(BigDecimal[][] matrix) {
    int scale =
        Arrays.stream(matrix).flatMap(Arrays::stream).mapToInt(BigDecimal::scale).max().orElse(0);
    BigInteger[][] m =
        Arrays.stream(matrix)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(entry -> entry.setScale(scale).unscaledValue())
                        .toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < m.length; k++) {
      if (m[k][k].signum() <= 0) {
        if (Arrays.stream(m[k], k, m.length).anyMatch(entry -> entry.signum() != 0)) {
          return false;
        }
        continue;
      }
      for (int i = k + 1; i < m.length; i++) {
        for (int j = i; j < m.length; j++) {
          m[i][j] = m[i][j].multiply(m[k][k]).subtract(m[k][i].multiply(m[k][j])).divide(previous);
        }
      }
      previous = m[k][k];
    }
    return true;
  }

  /** Whether Diag(y) − A ⪰ 0. */
  public static boolean dominates(double[] y, SymmetricMatrix matrix) {
    BigDecimal[][] negated = of(matrix);
    for (BigDecimal[] row : negated) {
      Arrays.setAll(row, j -> row[j].negate());
    }
    return isPositiveSemidefinite(plusBlocks(negated, y));
  }

  private static BigDecimal product(double... factors) {
    return Arrays.stream(factors)
        .mapToObj(BigDecimal::new)
        .reduce(BigDecimal.ONE, BigDecimal::multiply);
  }
}
