package org.greedyfw.backend.cuda;

import java.util.Locale;
import org.greedyfw.api.InputException;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.LinearMap;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.compute.Workspace;
import org.greedyfw.api.data.Matrix;
import org.greedyfw.api.data.SymmetricMatrix;

/** A run's view of the device. */
final class CudaWorkspace implements Workspace {
  final Session session;
  final RowOperations rowOperations;

  CudaWorkspace(Session session) {
    this.session = session;
    rowOperations = new RowOperations(session);
  }

  @Override
  public String kernel() {
    return session.deviceName();
  }

  @Override
  public Block allocate(int rows, int columns, Precision precision) {
    try (Session.Turn turn = session.enter()) {
      if (rows < 0 || columns < 1) {
        throw new IllegalArgumentException("no block has the shape " + rows + " x " + columns);
      }
      String what = "a " + rows + " x " + columns + " block";
      long size = (long) rows * columns;
      if (size > Integer.MAX_VALUE) {
        throw new InputException(what + " has more than the 2^31 entries that an iterate may have");
      }
      DeviceArray entries = session.memory.allocate(size, precision, what);
      session.memory.clear(entries, size);
      return new CudaBlock(this, new Panel(entries, rows, columns));
    }
  }

  @Override
  public Operator load(SymmetricMatrix matrix) {
    try (Session.Turn turn = session.enter()) {
      return new CudaOperator(this, matrix);
    }
  }

  @Override
  public LinearMap loadMap(Matrix matrix) {
    try (Session.Turn turn = session.enter()) {
      return new CudaMap(this, matrix);
    }
  }

  @Override
  public boolean hasSweeps() {
    return false;
  }

  @Override
  public void close() {
    session.close();
  }

  /** The storage of a block, after checking that it is of this workspace, shape and precision. */
  Panel operand(Block block, int rows, int columns, Precision precision) {
    if (!(block instanceof CudaBlock own) || !equals(own.workspace())) {
      throw new IllegalArgumentException("the block belongs to another workspace");
    }
    if (own.rows() != rows || own.columns() != columns || own.precision() != precision) {
      throw new IllegalArgumentException(
          describe(own.rows(), own.columns(), own.precision())
              + " where "
              + describe(rows, columns, precision)
              + " is needed");
    }
    return own.storage();
  }

  /** The storage of a block, after checking that it can take a matrix of that height times x. */
  Panel productOf(Block x, Block product, int height) {
    if (product.equals(x)) {
      throw new IllegalArgumentException("a product needs another block");
    }
    return operand(product, height, x.columns(), x.precision());
  }

  private static String describe(int rows, int columns, Precision precision) {
    return "a "
        + rows
        + " x "
        + columns
        + " "
        + precision.name().toLowerCase(Locale.ROOT)
        + " block";
  }
}
