package org.greedyfw.maxcut.exact;

import java.util.stream.IntStream;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.maxcut.exact.graph.Upward;

/**
 * The units in which the tree counts. Where the weights are multiples of one unit it counts in
 * whole numbers, so that each bound can be rounded down.
 *
 * @param unit the weight that counts as 1
 * @param fuzz how far a cut's weight may be from its count times the unit
 * @param tolerance the part of a cut within which the bound must come, unless it is counted exactly
 */
public record Units(double unit, boolean isWhole, double fuzz, double tolerance) {
  /** A cut is optimal if the bound is within this part of it, unless it is counted exactly. */
  public static final double TOLERANCE = 1e-6;

  /** Rounding leaves no room for a closer proof. */
  private static final double LEAST_TOLERANCE = 1e-12;

  /** Up to this sum of counts, no reduction rounds anything. */
  private static final double MOST_COUNTED = 0x1p50;

  private static final int MOST_DECIMALS = 9;

  /**
   * Finds the unit. Decimal fractions are only nearly multiples of theirs, which is good enough if
   * the difference is well within the tolerance.
   *
   * @param granularity divides every weight exactly; 0 if none is known to
   * @param known the weight of some cut
   * @param constant added to a cut's weight, gives the value that is to be accurate
   */
  public static Units of(
      SymmetricMatrix adjacency, double granularity, double known, double constant) {
    // Half is held back, since a better cut may bring the value nearer to zero.
    double share =
        constant >= 0 || known <= 0 ? 1 : Math.min(1, Math.abs(known + constant) / (2 * known));
    double tolerance = Math.max(LEAST_TOLERANCE, share * TOLERANCE);
    SparseMatrix weights = (SparseMatrix) adjacency.base();
    double total =
        IntStream.range(0, weights.entries())
            .mapToDouble(k -> Math.abs(weights.value(k)) / 2)
            .sum();
    if (granularity > 0 && total / granularity <= MOST_COUNTED) {
      return new Units(granularity, true, 0, tolerance);
    }
    double power = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS && total * power <= MOST_COUNTED; decimals++) {
      double unit = decimalDivisor(weights, power) / power;
      double fuzz = unit > 0 ? fuzz(adjacency, weights, unit) : Double.POSITIVE_INFINITY;
      if (fuzz <= tolerance / 10 * known) {
        return new Units(unit, true, fuzz, tolerance);
      }
      power *= 10;
    }
    return new Units(1, false, 0, tolerance);
  }

  /** Whether the counts are the weights themselves, in another unit. */
  public boolean isExact() {
    return isWhole && fuzz == 0;
  }

  double count(double weight) {
    return isWhole ? Math.rint(weight / unit) : weight;
  }

  /** The most that a cut weighs if its count is at most this. */
  double weightAbove(double count) {
    return RigorousSum.of(fuzz).addProduct(unit, count).upper();
  }

  /** Rounds a bound down to the next weight that a cut can have. */
  public double lower(double bound) {
    double count = Math.floor(Math.nextUp(Upward.sum(bound, fuzz) / unit));
    return isWhole && count <= MOST_COUNTED ? Math.min(bound, weightAbove(count)) : bound;
  }

  /** The common divisor of the weights times a power of ten; 0 unless those are nearly whole. */
  private static double decimalDivisor(SparseMatrix weights, double power) {
    long divisor = 0;
    for (int k = 0; k < weights.entries(); k++) {
      double scaled = Math.abs(weights.value(k)) * power;
      if (Math.abs(scaled - Math.rint(scaled)) > 1e-4) {
        return 0;
      }
      for (long rest = divisor == 1 ? 0 : Math.round(scaled); rest != 0; ) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    return (double) divisor;
  }

  private static double fuzz(SymmetricMatrix adjacency, SparseMatrix weights, double unit) {
    RigorousSum fuzz = RigorousSum.of(0);
    for (int i = 0; i < weights.rows(); i++) {
      fuzz.add(adjacency.roundoff(i).error());
      for (int k = weights.rowStart(i); k < weights.rowStart(i + 1) && weights.column(k) < i; k++) {
        RigorousSum rest =
            RigorousSum.of(weights.value(k)).addProduct(-unit, Math.rint(weights.value(k) / unit));
        fuzz.add(Math.max(rest.upper(), -rest.lower()));
      }
    }
    return fuzz.upper();
  }
}
