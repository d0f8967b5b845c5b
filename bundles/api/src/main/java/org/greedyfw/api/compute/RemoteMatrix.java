package org.greedyfw.api.compute;

import org.osgi.annotation.versioning.ConsumerType;

/** A dense symmetric matrix that lies on other machines. */
@ConsumerType
public interface RemoteMatrix extends Remote {
  /** The number of rows, and of columns. */
  int size();

  /** A copy of the diagonal. */
  double[] diagonal();

  /** For each row, at least the exact sum of the magnitudes off the diagonal. */
  double[] radii();

  /** Products with the matrix less its diagonal. */
  Operator offDiagonal();
}
