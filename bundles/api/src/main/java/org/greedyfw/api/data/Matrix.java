package org.greedyfw.api.data;

import org.osgi.annotation.versioning.ProviderType;

/** A real matrix, dense or sparse. Indices start at 0. */
@ProviderType
public sealed interface Matrix permits DenseMatrix, SparseMatrix {
  /** The number of rows. */
  int rows();

  /** The number of columns. */
  int columns();

  /** One entry. */
  double get(int row, int column);

  /** Copies a whole row, zeros included, into {@code target} from {@code offset} on. */
  void copyRow(int row, double[] target, int offset);
}
