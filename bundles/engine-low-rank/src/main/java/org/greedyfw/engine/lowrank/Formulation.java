package org.greedyfw.engine.lowrank;

import java.util.OptionalDouble;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.StiefelBlocks;
import org.greedyfw.engine.lowrank.bound.BoundedMatrix;
import org.greedyfw.engine.lowrank.bound.Certificate;

/** The matrix that the iteration works with, and the way back to the user's. */
interface Formulation extends BoundedMatrix {
  /** The set, whose block size the certificates have. */
  StiefelBlocks blocks();

  Operator load(Workspace workspace);

  /** No eigenvalue of the working matrix is below this. */
  double leastEigenvalue();

  /** The bound on the user's matrix that needs no factor. */
  Certificate priorBound();

  /** What 1 in the working matrix is in the user's. */
  double unit();

  /** The user's number for a working row. */
  int original(int row);

  /**
   * For each of the user's rows, the working row that it equals; or ~row if it is the negative of
   * that. The array is shared.
   */
  int[] places();

  double userObjective(double value);

  Certificate userCertificate(Certificate certificate);

  /** The user's objective without the cancellation of a product, if there is a way. */
  OptionalDouble recount(Block point);

  /** Whether a value of the user's objective is negligible beside the matrix's light entries. */
  boolean isNearZero(double value);

  /** Whether it is negligible beside every entry. */
  boolean isBelowEveryEntry(double value);
}
