package org.greedyfw.sync.solver;

import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.lowrank.ImplicitMatrix;

/**
 * Proves Q + BlockDiag(Λ) ⪰ 0 on the sparse matrix M, of which the dense Q is a Schur complement:
 * it holds if M is positive semidefinite with Λ on its rotations' rows and nothing on the others.
 *
 * <p>A factorisation's rounding margin on a rotation's row joins Λ. A translation's row has no
 * multiplier to take it, so the margin is taken off that row beforehand, and the proof stands only
 * if that was enough.
 */
final class SchurProver implements ImplicitMatrix.Prover {
  /**
   * The entries of M differ from the exact ones by at most this part of the diagonal, in the order
   * of quadratic forms. Each term of the cost is a square of at most 5 variables, whose products
   * are rounded twice.
   */
  private static final double FORMING = 16 * 0x1p-53;

  /** A measured rotation is off by up to 16 roundoffs in each of a row's 3 entries, besides. */
  private static final double FORMING_ROTATIONS = 64 * 0x1p-53;

  /** Margins change a little from one factorisation to the next. */
  private static final double RESERVE = 1.25;

  private final Factorisations.CholeskyPlan plan;
  private final double[] diagonal;
  private final int dimension;
  private final int side;

  /** What is taken off each row; zero on those of rotations. */
  private final double[] reserves;

  SchurProver(Factorisations.CholeskyPlan plan, double[] diagonal, int dimension, int side) {
    this.plan = plan;
    this.diagonal = diagonal;
    this.dimension = dimension;
    this.side = side;
    reserves = new double[diagonal.length];
  }

  /**
   * Says whether the reserves cover a factorisation's margins, and raises those that do not for the
   * next.
   */
  boolean reserveFor(double[] margins) {
    boolean covered = true;
    for (int row = dimension; side > dimension && row < reserves.length; row += side) {
      double needed = Math.nextUp(margins[row] + FORMING * diagonal[row]);
      if (!(needed <= reserves[row])) {
        covered = false;
        reserves[row] = RESERVE * needed;
      }
    }
    return covered;
  }

  @Override
  public double cost() {
    return plan.cost();
  }

  @Override
  public Optional<double[]> prove(double[] blocks, Workers workers, Clock clock) {
    for (int attempt = 0; attempt < 3; attempt++) {
      Optional<double[]> margins =
          plan.factorise(spread(blocks), workers, clock).map(Factorisations.Cholesky::margins);
      if (margins.isEmpty() || reserveFor(margins.get())) {
        return margins.map(found -> raised(blocks, found));
      }
    }
    return Optional.empty();
  }

  private double[] spread(double[] blocks) {
    double[] spread = new double[diagonal.length * side];
    for (int row = 0; row < diagonal.length; row++) {
      if (row % side < dimension) {
        System.arraycopy(blocks, rotationRow(row) * dimension, spread, row * side, dimension);
      } else {
        spread[row * side + dimension] = -reserves[row];
      }
    }
    return spread;
  }

  private double[] raised(double[] blocks, double[] margins) {
    double[] raised = blocks.clone();
    for (int row = 0; row < diagonal.length; row++) {
      if (row % side < dimension) {
        int at = rotationRow(row) * dimension + row % side;
        raised[at] =
            RigorousSum.of(blocks[at])
                .add(margins[row])
                .add(FORMING_ROTATIONS * diagonal[row])
                .upper();
      }
    }
    return raised;
  }

  private int rotationRow(int row) {
    return row / side * dimension + row % side;
  }
}
