package org.greedyfw.engine.lowrank.bound;

import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.solve.StiefelBlocks;

/**
 * The operator −S = A − BlockDiag(Λ) of an inspected factor. The objective can still rise where it
 * is positive.
 */
public final class DualSlack implements Operator, AutoCloseable {
  private final Operator matrix;
  private final StiefelBlocks blocks;
  private final Block multipliers;

  /** Loads the multipliers into the matrix's workspace. */
  public DualSlack(Operator matrix, StiefelBlocks blocks, Inspection factor, Workspace workspace) {
    this.matrix = matrix;
    this.blocks = blocks;
    double[] values = factor.multipliersPlus(0);
    multipliers =
        workspace.allocate(
            values.length / blocks.blockRows(), blocks.blockRows(), Precision.DOUBLE);
    multipliers.write(values);
  }

  /** A new vector of zeros that it can multiply. */
  public Block vector() {
    return multipliers.workspace().allocate(multipliers.rows(), 1, Precision.DOUBLE);
  }

  @Override
  public void apply(Block x, Block product) {
    matrix.apply(x, product);
    blocks.addProducts(product, -1, multipliers, x, product);
  }

  @Override
  public void close() {
    multipliers.close();
  }
}
