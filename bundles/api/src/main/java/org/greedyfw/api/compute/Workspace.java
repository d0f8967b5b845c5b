package org.greedyfw.api.compute;

import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ConsumerType;

/** The buffers of one run on one backend, for one thread at a time. Closing frees them all. */
@ConsumerType
public interface Workspace extends AutoCloseable {
  /** What does the arithmetic: {@code vector}, {@code scalar} or the name of a device. */
  String kernel();

  /**
   * Allocates a block of zeros.
   *
   * @throws org.greedyfw.api.InputException if it cannot fit
   */
  Block allocate(int rows, int columns, Precision precision);

  /** Makes a matrix ready for products in either precision. */
  Operator load(SymmetricMatrix matrix);

  /** Makes a matrix of any shape ready for products in either precision. */
  LinearMap loadMap(Matrix matrix);

  /**
   * Whether its operators have a {@link Operator#sweeper()}, which decides how a matrix is best
   * laid out before it is loaded. By default it loads a tiny matrix to find out.
   */
  default boolean hasSweeps() {
    return load(SymmetricMatrix.of(DenseMatrix.of(new double[1]))).sweeper().isPresent();
  }

  @Override
  void close();
}
