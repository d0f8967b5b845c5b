package org.greedyfw.backend.cpu;

import static org.greedyfw.backend.cpu.CholeskyFactor.UNIT_ROUNDOFF;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SymmetricMatrix;

/**
 * Factorises BlockDiag(D) − A for any D, and says what a factorisation that completes has proved.
 */
final class CholeskyProver implements Factorisations.DominanceProver, Factorisations.CholeskyPlan {

  private final SymmetricMatrix matrix;
  private final CholeskyLayout layout;
  private final Kernels<double[]> kernels;

  CholeskyProver(SymmetricMatrix matrix, CholeskyLayout layout, Kernels<double[]> kernels) {
    this.matrix = matrix;
    this.layout = layout;
    this.kernels = kernels;
  }

  @Override
  public double cost() {
    return layout.cost();
  }

  @Override
  public long bytes() {
    return layout.bytes();
  }

  @Override
  public Optional<double[]> prove(double[] y, Workers workers, Clock clock) {
    Optional<double[]> proof =
        new LeftLookingCholesky(matrix, y, layout, new Signature(layout, 0, 0), kernels)
            .run(workers, clock)
            .map(factor -> margins(factor, false));
    proof.ifPresent(z -> Arrays.setAll(z, i -> Math.nextUp(y[i] + z[i])));
    return proof;
  }

  @Override
  public Optional<Factorisations.Cholesky> factorise(
      double[] blocks, Workers workers, Clock clock) {
    double[] kept = blocks.clone();
    return new LeftLookingCholesky(matrix, kept, layout, new Signature(layout, 0, 0), kernels)
        .run(workers, clock)
        .map(factor -> new Solves(factor, kept));
  }

  private double[] margins(CholeskyFactor factor, boolean sharp) {
    double[] margins = factor.roundingMargins(sharp);
    if (!matrix.terms().isEmpty()) {
      addFormingErrors(margins);
    }
    return margins;
  }

  /** Row sums of the errors in adding up the parts of A, which may cancel. */
  private void addFormingErrors(double[] margins) {
    double[] magnitudes = matrix.radii();
    for (int i = 0; i < margins.length; i++) {
      magnitudes[i] += Math.abs(matrix.diagonalPart(i));
      for (SymmetricMatrix.RankOne term : matrix.terms()) {
        magnitudes[i] += Math.abs(term.weight()) * term.get(i) * term.get(i);
      }
      margins[i] += (4 + matrix.terms().size()) * UNIT_ROUNDOFF * magnitudes[i];
    }
  }

  private final class Solves implements Factorisations.Cholesky {
    private final CholeskyFactor factor;
    private final double[] blocks;

    Solves(CholeskyFactor factor, double[] blocks) {
      this.factor = factor;
      this.blocks = blocks;
    }

    @Override
    public void solve(double[] x, int columns) {
      factor.solve(x, columns);
    }

    @Override
    public double[] margins() {
      double[] margins = CholeskyProver.this.margins(factor, true);
      int side = layout.blockRows;
      for (int i = 0; i < margins.length; i++) {
        RigorousSum margin =
            RigorousSum.of(margins[i]).add(Math.max(0, matrix.roundoff(i).upper()));
        for (int c = 0; c < side; c++) {
          // Off the diagonal an entry of D may cancel against a rounded entry of A.
          margin.widen(c == i % side ? 0 : 2 * UNIT_ROUNDOFF * blocks[i * side + c]);
        }
        margins[i] = margin.upper();
      }
      return margins;
    }
  }
}
