package org.greedyfw.sync.solver;

import java.util.Optional;
import org.greedyfw.api.compute.Block;
import org.greedyfw.api.compute.Operator;
import org.greedyfw.api.solve.Preconditioner;

/**
 * Starts with Q⁻¹, and goes over to {@link GaussNewton} for square blocks once the solves have cost
 * as much as its factorisation will. It renews that by the same rule.
 */
final class AdaptivePreconditioner implements Preconditioner {
  private final Operator inverse;
  private final Part part;
  private final Factoriser factoriser;
  private final double solvesPerFactor;
  private Optional<GaussNewton> gaussNewton = Optional.empty();
  private double[] y = new double[0];
  private int solves;

  AdaptivePreconditioner(
      Operator inverse, Part part, Factoriser factoriser, double solvesPerFactor) {
    this.inverse = inverse;
    this.part = part;
    this.factoriser = factoriser;
    this.solvesPerFactor = solvesPerFactor;
  }

  @Override
  public void moveTo(Block point) {
    if (point.columns() != part.dimension) {
      gaussNewton = Optional.empty();
      return;
    }
    y = point.read();
    if (solves >= solvesPerFactor) {
      solves = 0;
      gaussNewton = GaussNewton.at(y, part, factoriser);
    }
  }

  @Override
  public void apply(Block x, Block product) {
    solves++;
    if (x.columns() == part.dimension && gaussNewton.isPresent()) {
      product.write(gaussNewton.get().solve(y, x.read()));
    } else {
      inverse.apply(x, product);
    }
  }
}
