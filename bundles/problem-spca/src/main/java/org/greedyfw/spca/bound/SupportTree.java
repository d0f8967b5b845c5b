package org.greedyfw.spca.bound;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.Memory;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.covariance.Deflation;

/** Branch and bound over the supports of one component, on a covariance matrix that is held. */
public final class SupportTree implements Tree<SupportTree.Choice, double[]> {
  /** Half of what makes a component optimal. The rest is left for rounding. */
  private static final double TOLERANCE = 5e-7;

  final double[][] matrix;

  /** What bounds the matrix: itself, or its positive part if no loading is negative. */
  final double[][] majorant;

  final int cardinality;
  final boolean nonnegative;
  final Factorisations factorisations;

  private final Ceiling ceiling;
  private final double allowance;
  private final double largestEntry;
  private final double[] start;

  /** The supports that have all the fixed variables, and otherwise only those from a place on. */
  static final class Choice {
    final int[] fixed;
    final int[] others;
    final int from;

    Choice(int[] fixed, int[] others, int from) {
      this.fixed = fixed;
      this.others = others;
      this.from = from;
    }
  }

  private SupportTree(
      double[][] matrix,
      SpcaOptions options,
      Ceiling ceiling,
      double[] start,
      Factorisations factorisations) {
    this.matrix = matrix;
    this.ceiling = ceiling;
    this.start = start;
    this.factorisations = factorisations;
    cardinality = options.cardinality().orElseThrow();
    nonnegative = options.isNonnegative();
    allowance = ceiling.allowance();
    majorant =
        nonnegative
            ? Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(entry -> Math.max(0, entry)).toArray())
                .toArray(double[][]::new)
            : matrix;
    largestEntry =
        Arrays.stream(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
  }

  /**
   * Forms the matrix, unless memory or time is too short for that.
   *
   * @param start the best direction that is known
   */
  public static Optional<SupportTree> of(
      Deflation covariance,
      SpcaOptions options,
      Ceiling ceiling,
      double[] start,
      Factorisations factorisations,
      Settings settings,
      Clock clock) {
    int size = covariance.size();
    double bytes =
        8.0 * size * size * (options.isNonnegative() ? 2 : 1)
            + settings.threads() * Complement.bytes(size, options.cardinality().orElseThrow());
    if (bytes > Memory.limit() / 3.0) {
      settings.note(
          "there are too many variables for an exact search in the memory that this process may use");
      return Optional.empty();
    }
    settings.listener().onActivity("forming the covariance matrix");
    return covariance
        .whole(clock)
        .map(matrix -> new SupportTree(matrix, options, ceiling, start, factorisations));
  }

  /** Whether a bound leaves nothing to search for, beside a direction of this variance. */
  public static boolean isClosed(Ceiling ceiling, double variance) {
    return ceiling.value() <= variance * (1 + TOLERANCE);
  }

  /** Searches, and lowers the ceiling to what that proves. */
  public Verdict<double[]> search(TreeSearch trees, Settings settings, Clock clock) {
    Verdict<double[]> verdict = trees.maximise(this, settings, clock);
    // Each support that is passed over for a smaller one may have two margins more than that.
    double passed = nonnegative ? 2 * cardinality * margin(verdict.bound(), cardinality) : 0;
    ceiling.lowerTo(Math.nextUp(verdict.bound() + passed));
    return verdict;
  }

  @Override
  public void begin(Visit<Choice, double[]> visit) {
    visit.offer(start, variance(start));
    visit.branch(
        new Choice(new int[0], IntStream.range(0, matrix.length).toArray(), 0), ceiling.value());
  }

  @Override
  public BiConsumer<Choice, Visit<Choice, double[]>> visitor() {
    return new SupportVisitor(this);
  }

  @Override
  public long bytes(Choice choice) {
    return 128 + 4L * (choice.fixed.length + choice.others.length);
  }

  @Override
  public double cutoff(double best) {
    return best + Math.max(TOLERANCE * best, allowance);
  }

  /**
   * A factorisation of this size is exact for entries that are out by about size·2⁻⁵³ times the
   * diagonal (Higham, theorem 10.5). This covers their effect on the eigenvalues of a support.
   */
  double margin(double level, int size) {
    return 4.0
        * (size + 4)
        * (cardinality + 4)
        * (Math.ulp(1.0) * (level + largestEntry) + Double.MIN_VALUE);
  }

  double variance(double[] x) {
    int[] support = IntStream.range(0, x.length).filter(j -> x[j] != 0).toArray();
    double sum = 0;
    for (int i : support) {
      double image = 0;
      for (int j : support) {
        image += matrix[i][j] * x[j];
      }
      sum += x[i] * image;
    }
    return sum;
  }
}
