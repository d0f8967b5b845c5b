package org.greedyfw.core;

import org.greedyfw.api.data.RigorousSum;

/** A term λ⟨u, x⟩² with λ > 0, and limits between which ⟨u, x⟩ lies over the set. */
final class Square {
  final double weight;
  final int[] variables;
  final double[] entries;
  double least;
  double most;

  /** Values that points of the set have, so that the true limits lie outside them. */
  double leastSeen = Double.POSITIVE_INFINITY;

  double mostSeen = Double.NEGATIVE_INFINITY;

  boolean tightened;

  Square(double weight, int[] variables, double[] entries, Ranges ranges) {
    this.weight = weight;
    this.variables = variables;
    this.entries = entries;
    RigorousSum low = RigorousSum.of(0);
    RigorousSum high = RigorousSum.of(0);
    for (int k = 0; k < variables.length; k++) {
      low.addProduct(entries[k], (entries[k] > 0 ? ranges.least : ranges.most)[variables[k]]);
      high.addProduct(entries[k], (entries[k] > 0 ? ranges.most : ranges.least)[variables[k]]);
    }
    least = low.lower();
    most = high.upper();
  }

  double at(double[] x) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += entries[k] * x[variables[k]];
    }
    return sum;
  }

  void see(double[] x) {
    double value = at(x);
    leastSeen = Math.min(leastSeen, value);
    mostSeen = Math.max(mostSeen, value);
  }

  boolean isBounded() {
    return Double.isFinite(most - least);
  }

  /** Whether it is the square of one variable. */
  boolean isAxial() {
    return entries.length == 1 && entries[0] == 1;
  }

  /** How far the secant lies above the term at x. */
  double error(double[] x) {
    return error(at(x), least, most);
  }

  /** The same where ⟨u, x⟩ has this value, for the secant between two limits. */
  double error(double value, double from, double to) {
    return weight * (value - from) * (to - value);
  }

  double slope(double from, double to) {
    return weight * (from + to);
  }

  /** The term less slope·⟨u, x⟩ is convex, and so is greatest at a limit. Rounded up. */
  double intercept(double from, double to) {
    return Math.max(interceptAt(from, slope(from, to)), interceptAt(to, slope(from, to)));
  }

  private double interceptAt(double end, double slope) {
    return RigorousSum.of(0)
        .addProduct(weight, RigorousSum.of(0).addProduct(end, end))
        .addProduct(-slope, end)
        .upper();
  }
}
