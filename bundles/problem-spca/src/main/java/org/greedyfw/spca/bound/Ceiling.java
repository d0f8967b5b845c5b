package org.greedyfw.spca.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.covariance.Deflation;
import org.greedyfw.spca.covariance.DeflationError;

/** Upper bounds on the adjusted variance of the next component, which hold in exact arithmetic. */
public final class Ceiling {

  /** The work on one entry of a row, in multiplications of a product. */
  private static final double PER_ENTRY = 30;

  private static final int MOST_TO_FACTORISE = 1000;
  private static final int POWER_STEPS = 20;

  /** The power method approaches from below, so multiples of its estimate are tried. */
  private static final List<Double> MARGINS = List.of(1 + 1e-7, 1.002, 1.03, 1.15);

  private final Deflation covariance;
  private final SpcaOptions options;

  /** Everything is read now, since the covariance will go on to later components. */
  private final double[] magnitudes;

  private final double[] variances;
  private final double blockError;
  private final double rowError;
  private Optional<RowSums> rows = Optional.empty();
  private double proved;

  /**
   * Starts with the bound that the variances give, which costs nothing.
   *
   * @param earlier the bound of the component before, which left no direction more variance than it
   *     had
   */
  public Ceiling(Deflation covariance, SpcaOptions options, double earlier) {
    proved = earlier;
    this.covariance = covariance;
    this.options = options;
    DeflationError error = covariance.error();
    magnitudes = error.magnitudes();
    variances = error.isSemidefinite() ? covariance.diagonal() : magnitudes;
    blockError = error.ofBlocks();
    rowError = error.ofRows();
  }

  /** The bound for the options' own constraint. */
  public double value() {
    return at(options.cardinality());
  }

  /** The bound for at most this many variables, up to the options' number; or for the l1 bound. */
  public double at(OptionalInt cardinality) {
    double spread = spread(magnitudes, cardinality);
    double count = cardinality.isPresent() ? cardinality.getAsInt() : l1Squared();
    double bound = spread(variances, cardinality) + (blockError + Deflation.EXPLAINED) * spread;
    if (rows.isPresent()) {
      RowSums sums = rows.get();
      double found =
          cardinality.isPresent()
              ? Math.min(sums.discs[cardinality.getAsInt() - 1], sums.norm())
              : Math.max(sums.discs[0], sums.coupling) + sums.coupling * (count - 1);
      found += (1 + count) * rowError * spread;
      bound = found < bound ? found : bound;
    }
    return Math.min(proved, bound * (1 + (magnitudes.length + 8) * Math.ulp(1.0)));
  }

  /** The multiplications in {@link #tighten}. */
  public double cost() {
    return covariance.costOfRows() + PER_ENTRY * covariance.size() * covariance.size();
  }

  /**
   * Adds the bounds that need every row. The covariance must be as it was.
   *
   * @param x the best direction that is known
   */
  public void tighten(double[] x, Factorisations factorisations, Clock clock) {
    int size = covariance.size();
    double unit = Arrays.stream(magnitudes).max().orElseThrow();
    if (unit == 0) {
      return;
    }
    RowSums sums =
        new RowSums(size, options.cardinality().orElse(2), options.isNonnegative(), unit);
    rows = covariance.forEachRow(sums, clock) ? Optional.of(sums) : rows;
    if (size <= MOST_TO_FACTORISE && !clock.isOver()) {
      proveEigenvalue(estimateEigenvalue(x), factorisations, clock);
    }
  }

  /** Takes a bound that holds for the blocks as they are computed. */
  void lowerTo(double ofBlocks) {
    double bound = Math.nextUp(ofBlocks + allowance());
    proved = bound < proved ? bound : proved;
  }

  /** What rounding may have hidden in the blocks. */
  double allowance() {
    return blockError * spread(magnitudes, options.cardinality());
  }

  /** Ends early once the largest eigenvalue is seen to be of no use. */
  private double estimateEigenvalue(double[] start) {
    double[] x = start;
    double enough = value();
    double length = 0;
    for (int step = 0; step < POWER_STEPS && length < enough; step++) {
      double[] image = covariance.times(x);
      double norm =
          enough
              * Math.sqrt(
                  Arrays.stream(image).map(entry -> entry / enough).map(part -> part * part).sum());
      if (!(norm > 0)) {
        break;
      }
      x = Arrays.stream(image).map(entry -> entry / norm).toArray();
      length = norm;
    }
    return length;
  }

  private void proveEigenvalue(double estimate, Factorisations factorisations, Clock clock) {
    List<Double> levels =
        MARGINS.stream()
            .map(margin -> margin * estimate)
            .filter(level -> level > 0 && level < value())
            .toList();
    if (levels.isEmpty()) {
      return;
    }
    int size = covariance.size();
    Optional<Factorisations.DominanceProver> prover =
        factorisations.planProof(
            SymmetricMatrix.of(
                DenseMatrix.of(covariance.block(IntStream.range(0, size).toArray()))),
            Double.POSITIVE_INFINITY,
            clock);
    try (Workers alone = new Workers(1)) {
      for (double level : levels) {
        double[] diagonal = DoubleStream.generate(() -> level).limit(size).toArray();
        Optional<double[]> shown = prover.flatMap(it -> it.prove(diagonal, alone, clock));
        if (shown.isPresent()) {
          lowerTo(Arrays.stream(shown.get()).max().orElseThrow());
          return;
        }
      }
    }
  }

  /** The most that (Σσⱼ|xⱼ|)² can be, given the σⱼ². */
  private double spread(double[] squares, OptionalInt cardinality) {
    if (cardinality.isEmpty()) {
      return Math.min(
          Arrays.stream(squares).sum(), l1Squared() * Arrays.stream(squares).max().orElseThrow());
    }
    return new Largest(cardinality.getAsInt())
        .select(squares, squares.length, cardinality.getAsInt())
        .sum();
  }

  private double l1Squared() {
    return Math.min(magnitudes.length, Math.pow(options.l1Bound().orElseThrow(), 2));
  }
}
