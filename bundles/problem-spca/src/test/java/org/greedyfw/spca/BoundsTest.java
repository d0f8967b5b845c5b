package org.greedyfw.spca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.search.Starts;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.TreeSearch;
import org.greedyfw.api.tree.Verdict;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.testkit.Blindfold;
import org.greedyfw.testkit.Deadlines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds and the exact search, against the enumeration of supports. */
class BoundsTest extends PcaFixture {
  /** With one start and no step, the first answer is poor. */
  private final Settings idle = settings.withThreads(1).withMaxIterations(0);

  private final SparsePca checked = pca(Blindfold.checking(new BestFirstSearch()));

  enum Data {
    TALL,
    WIDE,
    WHOLE,
    UNEVEN,
    TINY,
    INDEFINITE
  }

  @ParameterizedTest
  @EnumSource(Data.class)
  void componentsMatchEnumeration(Data kind) {
    long branched = 0;
    for (int trial = 0; trial < 50; trial++) {
      int size = random.nextInt(5, 10);
      double[][] samples = draw(kind, size);
      double[][] c = covariance(samples);
      for (int i = 0; kind == Data.INDEFINITE && i < size; i++) {
        c[i][i] *= random.nextDouble(0.1, 1);
      }
      boolean given = kind == Data.INDEFINITE || trial % 5 == 0;
      SpcaOptions options =
          SpcaOptions.ofCardinality(random.nextInt(1, size + 1))
              .withComponents(kind == Data.UNEVEN || kind == Data.INDEFINITE ? 1 : 2)
              .withNonnegative(trial % 2 == 0)
              .withSweep(trial % 7 == 0)
              .withStarts(Starts.defaults().withCount(1));
      BiFunction<SparsePca, SpcaOptions, SparseComponents> run =
          (service, chosen) ->
              given
                  ? service.ofCovariance(sheet(c), chosen, idle)
                  : service.ofSamples(sheet(samples), chosen, idle);
      assertValid(c, options, run.apply(pca, options));

      SparseComponents exact = run.apply(checked, options.withExactSearch(true));
      assertValid(c, options, exact);
      assertEquals(Status.CONVERGED, exact.status(), "trial " + trial);
      assertTrue(exact.components().stream().allMatch(SparseComponent::isOptimal));
      branched += exact.nodes().orElseThrow() > options.components() ? 1 : 0;
    }
    assertTrue(branched > 0);
  }

  /** Beside so many variables, the factorisation of all of them seldom decides anything. */
  @Test
  void aFewOfManyVariablesMatchEnumeration() {
    for (int trial = 0; trial < 8; trial++) {
      double[][] samples = samples(12, 36);
      double[][] c = covariance(samples);
      SpcaOptions options =
          SpcaOptions.ofCardinality(3)
              .withNonnegative(trial % 2 == 0)
              .withExactSearch(true)
              .withStarts(Starts.defaults().withCount(1));
      SparseComponents one = checked.ofSamples(sheet(samples), options, idle);
      assertValid(c, options, one);

      SparseComponents many = pca.ofSamples(sheet(samples), options, idle.withThreads(3));
      assertEquals(
          List.of(Status.CONVERGED, one.nodes(), one.objective()),
          List.of(many.status(), many.nodes(), many.objective()));
    }
  }

  /** Equal variables attain every bound: k of them have k times the variance of one. */
  @Test
  void aBoundThatIsAttainedIsNotRoundedBelowIt() {
    for (int trial = 0; trial < 100; trial++) {
      int k = random.nextInt(1, 8);
      double half = random.nextDouble(1, 2);
      double[][] samples = new double[2][7];
      Arrays.fill(samples[0], half);
      Arrays.fill(samples[1], -half);
      SpcaOptions options =
          trial % 2 == 0 ? SpcaOptions.ofCardinality(k) : SpcaOptions.ofL1Bound(2);
      SparseComponent found = pca.ofSamples(sheet(samples), options, settings).components().get(0);
      BigDecimal truth =
          new BigDecimal(half).pow(2).multiply(BigDecimal.valueOf(trial % 2 == 0 ? 2 * k : 8));
      assertTrue(new BigDecimal(found.upperBound()).compareTo(truth) >= 0);
      assertEquals(truth.doubleValue(), found.upperBound(), 1e-9);
    }
  }

  @Test
  void aLevelWithinRoundingOfTheBestPairPrunesNothingWrongly() {
    for (int trial = 0; trial < 100; trial++) {
      double[][] c = covariance(samples(15, 4));
      List<Double> bounds = new ArrayList<>();
      TreeSearch near =
          new TreeSearch() {
            @Override
            public <N, S> Verdict<S> maximise(Tree<N, S> tree, Settings own, Clock clock) {
              Verdict<S> verdict = new BestFirstSearch().maximise(tree, own, clock);
              for (int ulps = -3; ulps <= 3; ulps++) {
                bounds.add(
                    Blindfold.bound(
                        new BestFirstSearch(),
                        tree,
                        verdict.value() + ulps * Math.ulp(verdict.value())));
              }
              return verdict;
            }
          };
      int[] pair =
          pca(near)
              .ofCovariance(sheet(c), SpcaOptions.ofCardinality(2).withExactSearch(true), idle)
              .components()
              .get(0)
              .support();
      for (double bound : bounds) {
        BigDecimal first = new BigDecimal(bound).subtract(new BigDecimal(c[pair[0]][pair[0]]));
        BigDecimal second = new BigDecimal(bound).subtract(new BigDecimal(c[pair[1]][pair[1]]));
        assertTrue(
            first.multiply(second).compareTo(new BigDecimal(c[pair[0]][pair[1]]).pow(2)) >= 0);
      }
    }
  }

  /** The second variable is nearly the first, so what is left of it is found by cancellation. */
  @Test
  void aLaterBoundAllowsForTheRoundingOfTheEarlierComponents() {
    for (int trial = 0; trial < 100; trial++) {
      double a = random.nextDouble(2, 3);
      double b = random.nextDouble(1, 2);
      double d = b * b / a * (1 + 1e-9);
      SparseComponent second =
          pca.ofCovariance(
                  sheet(new double[][] {{a, b}, {b, d}}),
                  SpcaOptions.ofCardinality(1).withComponents(2).withExactSearch(trial % 2 == 0),
                  idle)
              .components()
              .get(1);
      BigDecimal determinant =
          new BigDecimal(a).multiply(new BigDecimal(d)).subtract(new BigDecimal(b).pow(2));
      assertTrue(
          new BigDecimal(second.upperBound()).multiply(new BigDecimal(a)).compareTo(determinant)
              >= 0);
      assertFalse(second.isOptimal());
    }
  }

  @Test
  void anL1BoundIsAboveWhatAnyStartFinds() {
    for (int trial = 0; trial < 30; trial++) {
      NamedMatrix data = sheet(samples(trial % 2 == 0 ? 6 : 40, 12));
      SpcaOptions options = SpcaOptions.ofL1Bound(random.nextDouble(1, 3.5));
      double best = pca.ofSamples(data, options, settings).objective();
      double bound =
          pca.ofSamples(data, options.withStarts(Starts.defaults().withCount(1)), idle)
              .components()
              .get(0)
              .upperBound();
      assertTrue(best <= bound && bound < 3 * best);
    }
    assertThrows(InputException.class, () -> SpcaOptions.ofL1Bound(2).withExactSearch(true));
  }

  @Test
  void everyDeadlineLeavesBounds() {
    double[][] samples = samples(6, 8);
    SpcaOptions options =
        SpcaOptions.ofCardinality(3)
            .withComponents(2)
            .withExactSearch(true)
            .withStarts(Starts.defaults().withCount(1));
    Set<Status> statuses = new HashSet<>();
    Deadlines.atEachReading(
        idle,
        own -> {
          SparseComponents found = pca.ofSamples(sheet(samples), options, own);
          assertValid(covariance(samples), options, found);
          assertEquals(
              found.components().stream().filter(SparseComponent::isOptimal).count() == 2,
              found.status() == Status.CONVERGED);
          statuses.add(found.status());
        });
    assertEquals(Set.of(Status.CONVERGED, Status.TIME_LIMIT, Status.INTERRUPTED), statuses);
  }

  private double[][] draw(Data kind, int size) {
    double[][] samples = samples(kind == Data.WIDE ? 4 : 15, size);
    double[] units =
        random
            .doubles(size, -4, 4)
            .map(power -> kind == Data.UNEVEN ? Math.pow(10, power) : kind == Data.TINY ? 1e-90 : 1)
            .toArray();
    for (double[] row : samples) {
      Arrays.setAll(row, j -> kind == Data.WHOLE ? Math.rint(row[j]) : row[j] * units[j]);
    }
    return samples;
  }

  private void assertValid(double[][] covariance, SpcaOptions options, SparseComponents found) {
    double[][] c = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
    found.sweep().forEach((k, point) -> assertBounded(c, k, options, point));
    for (SparseComponent component : found.components()) {
      assertBounded(c, options.cardinality().orElseThrow(), options, component);
      int[] support = component.support();
      double[] x = component.loadings();
      double[] u =
          Arrays.stream(c)
              .mapToDouble(
                  row ->
                      IntStream.range(0, x.length).mapToDouble(a -> row[support[a]] * x[a]).sum())
              .toArray();
      double adjusted = IntStream.range(0, x.length).mapToDouble(a -> u[support[a]] * x[a]).sum();
      assertEquals(adjusted, component.adjustedVariance(), 1e-9 * adjusted);
      IntStream.range(0, c.length)
          .forEach(i -> Arrays.setAll(c[i], j -> c[i][j] - u[i] / adjusted * u[j]));
    }
  }

  private void assertBounded(double[][] c, int k, SpcaOptions options, SparseComponent component) {
    double best = best(c, new int[0], k, options.isNonnegative());
    assertTrue(component.support().length <= k);
    assertTrue(
        !options.isNonnegative() || Arrays.stream(component.loadings()).allMatch(x -> x >= 0));
    assertTrue(component.upperBound() >= best * (1 - 1e-13), component.upperBound() + " < " + best);
    assertTrue(!component.isOptimal() || component.adjustedVariance() * (1 + 1e-6) >= best);
  }

  /**
   * Over the supports that begin with this one. A best direction is an eigenvector on its support.
   */
  private double best(double[][] c, int[] support, int k, boolean nonnegative) {
    int size = support.length;
    double best = 0;
    if (size > 0) {
      double[] block =
          IntStream.range(0, size * size)
              .mapToDouble(a -> c[support[a / size]][support[a % size]])
              .toArray();
      Factorisations.Eigensystem system =
          factorisations.eigensystem(DenseMatrix.ofRows(size, size, block));
      boolean oneSign =
          IntStream.range(0, size)
              .allMatch(a -> system.vector(size - 1, a) * system.vector(size - 1, 0) > 0);
      best = oneSign || !nonnegative ? system.value(size - 1) : 0;
    }
    for (int j = size == 0 ? 0 : support[size - 1] + 1; size < k && j < c.length; j++) {
      int[] longer = Arrays.copyOf(support, size + 1);
      longer[size] = j;
      best = Math.max(best, best(c, longer, k, nonnegative));
    }
    return best;
  }
}
