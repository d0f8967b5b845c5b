package org.greedyfw.api.compute;

import java.util.List;
import org.greedyfw.api.data.DenseMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Samples that lie on other machines, one to a row. X is the matrix of their differences from the
 * {@link #means()}. Sums are taken in double precision, in any fixed order.
 */
@ConsumerType
public interface RemoteSamples extends Remote {
  /** The number of samples. */
  int rows();

  /** The number of variables. */
  int columns();

  /** A name for each column, or none at all. */
  List<String> columnNames();

  /** Fetches a name for each row, or none at all. */
  List<String> rowNames();

  /** Each column's first entry plus its mean difference from that, so a constant is exact. */
  double[] means();

  /** The diagonal of XᵀX. */
  double[] sumsOfSquares();

  /** Products with XᵀX. */
  Operator scatter();

  /** Some rows and columns of XᵀX, as a new array. */
  double[][] scatterAmong(int[] variables);

  /** The product of X with a matrix of few columns. */
  DenseMatrix times(DenseMatrix loadings);
}
