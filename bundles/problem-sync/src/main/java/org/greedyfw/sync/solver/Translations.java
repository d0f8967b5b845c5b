package org.greedyfw.sync.solver;

import java.util.Arrays;
import java.util.Optional;
import org.greedyfw.api.compute.Factorisations;

/**
 * The best translations for given rotations: a solve with the graph's Laplacian, which is
 * factorised once.
 */
final class Translations {
  private final Part part;
  private final Factorisations.Cholesky laplacian;

  private Translations(Part part, Factorisations.Cholesky laplacian) {
    this.part = part;
    this.laplacian = laplacian;
  }

  /**
   * Empty if the factorisation would cost more than {@code maxCost}, breaks down, or is ended by
   * the clock.
   */
  static Optional<Translations> of(Part part, Factoriser factoriser, double maxCost) {

    return factoriser
        .plan(() -> CostMatrix.laplacian(part), 1, maxCost)
        .flatMap(plan -> factoriser.factorise(plan, new double[part.size()]))
        .map(factor -> new Translations(part, factor));
  }

  /** The translations, one to a row, with the anchor's at zero. */
  double[] bestFor(double[] y, int columns) {
    double[] t = new double[part.size() * columns];
    improve(y, t, columns);
    // The Laplacian of a long chain is ill-conditioned, so the solve is refined once.
    improve(y, t, columns);
    return t;
  }

  /** Moves t to the best translations, by one solve. */
  private void improve(double[] y, double[] t, int columns) {
    double[] forces = new double[t.length];
    Residuals.ofTranslations(part, y, t, columns, new double[y.length], forces);
    Arrays.fill(forces, part.anchor * columns, (part.anchor + 1) * columns, 0);
    laplacian.solve(forces, columns);
    for (int k = 0; k < t.length; k++) {
      t[k] += forces[k];
    }
  }
}
