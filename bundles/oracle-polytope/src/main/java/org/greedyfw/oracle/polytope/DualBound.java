package org.greedyfw.oracle.polytope;

import java.util.Arrays;
import org.greedyfw.api.data.RigorousSum;

/**
 * For any multipliers y, ⟨c, x⟩ = ⟨y, Ax⟩ + ⟨c − Aᵀy, x⟩. The rows' limits bound the first term and
 * the variables' ranges the second, however inexact y is (Neumaier and Shcherbina, 2004).
 */
final class DualBound {
  final double[] reducedCosts;

  private final RigorousSum rows;
  private final RigorousSum[] rates;

  DualBound(LinearProgram program, double[] direction, Multipliers y) {
    this(program.verdicts, direction, y);
    program.addWork(8L * program.form.byRow.entries() + 30L * direction.length);
  }

  DualBound(Verdicts verdicts, double[] direction, Multipliers y) {
    rows = verdicts.rowLimits(y);
    rates = new RigorousSum[direction.length];
    reducedCosts = new double[direction.length];
    for (int j = 0; j < rates.length; j++) {
      rates[j] = verdicts.reducedCost(direction[j], y, j);
      reducedCosts[j] = rates[j].value();
    }
  }

  /** The reduced costs, each moved towards zero by its error. */
  double[] certainRates() {
    double[] certain = new double[rates.length];
    Arrays.setAll(certain, j -> Math.max(0, rates[j].lower()) + Math.min(0, rates[j].upper()));
    return certain;
  }

  /** The bound over the points of the polyhedron between these limits, rounded up. */
  double within(double[] least, double[] most) {
    RigorousSum sum = RigorousSum.of(0).addProduct(1, rows);
    for (int j = 0; j < rates.length; j++) {
      RigorousSum rate = rates[j];
      if (rate.lower() >= 0 || rate.upper() <= 0) {
        sum.addProduct(rate.upper() > 0 ? most[j] : rate.lower() < 0 ? least[j] : 0, rate);
      } else {
        sum.addProduct(
            Math.max(rate.upper(), -rate.lower()), Math.max(Math.abs(least[j]), Math.abs(most[j])));
      }
    }
    return sum.upper();
  }

  /** How much the bound grows if each variable's limits move out by these amounts. */
  double growth(double[] down, double[] up) {
    RigorousSum sum = RigorousSum.of(0);
    for (int j = 0; j < rates.length; j++) {
      sum.addProduct(Math.max(0, rates[j].upper()), up[j])
          .addProduct(Math.max(0, -rates[j].lower()), down[j]);
    }
    return sum.upper();
  }
}
