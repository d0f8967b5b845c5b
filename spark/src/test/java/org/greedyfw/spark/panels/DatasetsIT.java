package org.greedyfw.spark.panels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.greedyfw.api.GfwException;
import org.greedyfw.api.InputException;
import org.greedyfw.api.Settings;
import org.greedyfw.api.Status;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.api.search.Starts;
import org.greedyfw.maxcut.CutOptions;
import org.greedyfw.maxcut.Relaxation;
import org.greedyfw.maxcut.UnitDiagonalSdp;
import org.greedyfw.spark.SparkData;
import org.greedyfw.spca.SparseComponent;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The typed services on datasets in the caller's session, against the CPU. */
class DatasetsIT {
  private static final Settings SETTINGS = Settings.defaults();

  private final SparsePca pca = Cluster.GFW.service(SparsePca.class);

  /**
   * The covariance is formed, is a product over panels of samples, and is one over panels of
   * variables.
   */
  @ParameterizedTest
  @CsvSource({"30000, 20, false", "300, 2500, true", "40, 17000, false"})
  void componentsAndScoresAgreeWithTheCpu(int count, int variables, boolean standardize) {
    double[][] rows = Cluster.samples(count, variables);
    SpcaOptions options =
        SpcaOptions.ofCardinality(5)
            .withComponents(variables < 100 ? 2 : 1)
            .withStandardizing(standardize)
            .withStarts(Starts.defaults().withCount(8));
    // These were not the analysed samples, and have other means.
    double[][] others = Cluster.samples(3, variables);
    SparseComponents expected =
        pca.ofSamples(NamedMatrix.of(DenseMatrix.of(rows)), options, SETTINGS);

    try (RemoteSamples samples = SparkData.samples(arrays(rows, 3));
        RemoteSamples later = SparkData.samples(arrays(others, 1))) {
      SparseComponents found = pca.ofSamples(samples, options, SETTINGS);

      assertEquals(
          List.of("spark", "vector", "x[1]"),
          List.of(found.backend(), found.kernel(), samples.columnNames().get(1)));
      assertEquals(0, samples.sumsOfSquares()[1], "a constant column");
      assertEquals(expected.objective(), found.objective(), 1e-8 * expected.objective());
      assertEquals(
          expected.totalVariance(), found.totalVariance(), 1e-10 * expected.totalVariance());
      assertArrayEquals(
          expected.components().get(0).support(), found.components().get(0).support());
      assertEquals(
          expected.components().get(0).upperBound(),
          found.components().get(0).upperBound(),
          1e-4 * expected.objective());
      assertEquals(
          expected.scores(DenseMatrix.of(others)).get(2, 0), found.scores(later).get(2, 0), 1e-6);
    }
    assertEquals(Map.of(), Cluster.CONTEXT.getPersistentRDDs());
  }

  /** With one variable the optimum is the largest variance, which is known exactly. */
  @ParameterizedTest
  @CsvSource({"1e-100, 0", "1, 0", "1, 1e15", "1e100, 1e12"})
  void theBoundOfAComponentHoldsInExactArithmetic(double scale, double offset) {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 4; trial++) {
      // Two samples are too few for the covariance to be formed.
      double[][] rows =
          Stream.generate(() -> random.doubles(3).map(u -> scale * (offset + u)).toArray())
              .limit(trial % 2 == 0 ? 50 : 2)
              .toArray(double[][]::new);
      BigDecimal best =
          IntStream.range(0, 3)
              .mapToObj(j -> variance(rows, j))
              .max(BigDecimal::compareTo)
              .orElseThrow();

      try (RemoteSamples samples = SparkData.samples(arrays(rows, 1))) {
        SpcaOptions options = SpcaOptions.ofCardinality(1).withExactSearch(trial >= 2);
        double bound = pca.ofSamples(samples, options, SETTINGS).components().get(0).upperBound();

        assertTrue(new BigDecimal(bound).compareTo(best) >= 0, bound + " against " + best);
      }
    }
  }

  /**
   * The first mean cannot be stored, which doubles that variance and so makes it look the larger.
   */
  @Test
  void aComponentThatRoundingFavoursIsNotCalledOptimal() {
    double[][] rows = {{1e15, 0}, {1e15 + 0.125, 0.15}};

    try (RemoteSamples samples = SparkData.samples(arrays(rows, 1))) {
      SparseComponent found =
          pca.ofSamples(samples, SpcaOptions.ofCardinality(1).withExactSearch(true), SETTINGS)
              .components()
              .get(0);

      assertTrue(found.support()[0] == 1 || !found.isOptimal(), "variance " + found.variance());
    }
  }

  @Test
  void theCallersPartitionsChangeNoBit() {
    double[][] rows = Cluster.samples(40_000, 20);
    int[] variables = {0, 7, 19};

    try (RemoteSamples one = SparkData.samples(arrays(rows, 1));
        RemoteSamples seven = SparkData.samples(arrays(rows, 7))) {
      assertArrayEquals(one.means(), seven.means());
      assertArrayEquals(one.scatterAmong(variables), seven.scatterAmong(variables));
      Cluster.assertHolds(rows, seven);
    }
  }

  @Test
  void aRelaxationTakesTheSymmetricPartAndItsDualHolds() {
    int size = 600;
    SplittableRandom random = new SplittableRandom(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(size, -1, 1).toArray())
            .limit(size)
            .toArray(double[][]::new);
    SymmetricMatrix local = SymmetricMatrix.of(DenseMatrix.of(rows));
    UnitDiagonalSdp sdp = Cluster.GFW.service(UnitDiagonalSdp.class);
    Settings rough = SETTINGS.withTolerance(1e-3);
    List<String> notes = new ArrayList<>();

    try (RemoteMatrix matrix = SparkData.matrix(arrays(rows, 2), notes::add)) {
      Relaxation found = sdp.solve(matrix, CutOptions.defaults(), rough);

      assertEquals(
          List.of("the dataset: the matrix is not symmetric; its symmetric part is used"), notes);
      assertEquals(List.of(Status.CONVERGED, "spark"), List.of(found.status(), found.backend()));
      assertEquals(
          sdp.solve(local, CutOptions.defaults(), SETTINGS).objective(),
          found.objective(),
          1e-3 * found.objective());
      double[] dual = found.dual();
      double[] slack = new double[size * size];
      Arrays.setAll(
          slack, k -> (k / size == k % size ? dual[k / size] : 0) - local.get(k / size, k % size));
      assertTrue(
          Cluster.GFW
                  .service(Factorisations.class)
                  .eigensystem(DenseMatrix.ofRows(size, size, slack))
                  .value(0)
              >= 0);
    }
  }

  /** Added in floating point, 1 + 2⁻⁵³ + 2⁻⁵³ is 1. Only the first row has those entries. */
  @Test
  void theRadiiAreAtLeastThoseOfTheExactSymmetricPart() {
    double[][] rows = {{5, 2, 0x1p-52, 0x1p-52}, new double[4], new double[4], new double[4]};

    try (RemoteMatrix matrix = SparkData.matrix(arrays(rows, 1), note -> {})) {
      assertArrayEquals(new double[] {5, 0, 0, 0}, matrix.diagonal());
      assertTrue(matrix.radii()[0] > 1 && matrix.radii()[1] >= 1, Arrays.toString(matrix.radii()));
    }
  }

  @Test
  void columnsMayHoldAnyNumbersAndVectors() {
    String vector = "named_struct('type', %dY, 'size', %s, 'indices', %s, 'values', array(%s))";
    Dataset<Row> table =
        Cluster.SESSION.sql(
            "select * from values ('a', 1S, 2.5BD, 3F, "
                + vector.formatted(0, 2, "array(1)", "8D")
                + "), ('b', 3S, 0.5BD, 5F, "
                + vector.formatted(1, "null", "null", "4D, 2D")
                + ") as t(name, s, d, f, v)");

    try (RemoteSamples samples = SparkData.samples(table)) {
      assertEquals(
          List.of(List.of("a", "b"), List.of("s", "d", "f", "v[0]", "v[1]")),
          List.of(samples.rowNames(), samples.columnNames()));
      assertArrayEquals(new double[] {2, 1.5, 4, 2, 5}, samples.means());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '"',
      value = {
        "if(id < 70, id, null)^ row 71, column 'x' is empty",
        "if(id < 70, id, double('nan'))^ row 71, column 'x' is NaN, not a finite number",
        "array(1, if(id < 70, id, null))^ row 71, column 'x[1]' is empty",
        "if(id < 70, array(1, 2), array(1))^ row 71, column 'x' has 1 entries, and in another row 2",
        "id > 3^ column 'x' holds boolean, and numbers are needed"
      })
  void theFirstBadRowIsNamed(String expression, String cause) {
    Dataset<Row> table = Cluster.SESSION.range(0, 100, 1, 5).selectExpr("id", expression + " as x");

    assertEquals(
        "the dataset: " + cause,
        assertThrows(InputException.class, () -> SparkData.samples(table)).getMessage());
  }

  @Test
  void sumsThatExecutorsMustAddInGroupsAreComplete() {
    Layout layout = new Layout(96 * 7, 4096);
    JavaRDD<Panel> panels =
        Jobs.indices(Cluster.CONTEXT, layout.count())
            .map(index -> new Panel(96 * index, 0, DenseMatrix.column(1 << index)));

    assertArrayEquals(
        new double[] {127, 7},
        new Panels(panels, layout, 4).sum(2, panel -> new double[] {panel.matrix().get(0, 0), 1}));
  }

  @Test
  void rowsThatGoMissingBetweenTwoReadingsAreNoticed() {
    JavaRDD<Panel> half =
        Jobs.indices(Cluster.CONTEXT, 1).map(index -> new Panel(0, 0, DenseMatrix.column(1)));

    assertEquals(
        "Spark gave up: " + ClusterTable.CHANGED,
        assertThrows(
                GfwException.class, () -> Regrouping.of(half, new Layout(2, 1), false).firstRow())
            .getMessage());
  }

  private static BigDecimal variance(double[][] rows, int column) {
    List<BigDecimal> values = Arrays.stream(rows).map(row -> new BigDecimal(row[column])).toList();
    BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal squares =
        values.stream().map(value -> value.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
    return squares
        .multiply(BigDecimal.valueOf(rows.length))
        .subtract(sum.pow(2))
        .divide(BigDecimal.valueOf(rows.length * (rows.length - 1L)), MathContext.DECIMAL128);
  }

  private static Dataset<Row> arrays(double[][] rows, int partitions) {
    return Cluster.SESSION.createDataFrame(
        Cluster.CONTEXT
            .parallelize(List.of(rows), partitions)
            .map(row -> RowFactory.create((Object) row)),
        StructType.fromDDL("x array<double>"));
  }
}
