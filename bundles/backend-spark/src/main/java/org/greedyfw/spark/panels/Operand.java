package org.greedyfw.spark.panels;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Precision;
import org.jspecify.annotations.Nullable;

/** The entries of a block, row by row, as they travel to the executors. */
final class Operand implements Serializable {
  private static final long serialVersionUID = 1;

  final int rows;
  final int columns;
  private final double[] values;

  /** The tasks of an executor share this object, and so convert it once for each core. */
  private transient @Nullable Queue<Block> idle;

  Operand(int rows, int columns, double[] values) {
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  static Operand of(Block block) {
    return new Operand(block.rows(), block.columns(), block.read());
  }

  /** Lends it as a block of the CPU's, which must not be changed. */
  double[] lend(Function<Block, double[]> use) {
    Block known = idle().poll();
    Block block = known == null ? slice(0, rows) : known;
    double[] result = use.apply(block);
    idle().add(block);
    return result;
  }

  /** Some rows, in a workspace of their own. */
  Block slice(int first, int count) {
    Block block = Kernels.workspace().allocate(count, columns, Precision.DOUBLE);
    block.write(
        count == rows
            ? values
            : Arrays.copyOfRange(values, first * columns, (first + count) * columns));
    return block;
  }

  private synchronized Queue<Block> idle() {
    if (idle == null) {
      idle = new ConcurrentLinkedQueue<>();
    }
    return idle;
  }
}
