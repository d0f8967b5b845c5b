package org.greedyfw.spark.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.greedyfw.api.compute.RemoteSamples;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.embedded.Gfw;

/** One session on two executor processes, for all the tests of this package. */
final class Cluster {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local-cluster[2,1,1024]")
          .config(
              "spark.executor.extraClassPath",
              System.getProperty("gfw.spark.jar")
                  + File.pathSeparator
                  + Path.of("target/test-classes").toAbsolutePath())
          .config("spark.ui.enabled", false)
          .getOrCreate();

  static final JavaSparkContext CONTEXT = JavaSparkContext.fromSparkContext(SESSION.sparkContext());
  static final Gfw GFW = Gfw.start();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(GFW::close));
  }

  private Cluster() {}

  /** Noise about a large mean, with a common factor in the last five variables. */
  static double[][] samples(int count, int variables) {
    SplittableRandom random = new SplittableRandom(count);
    double[][] rows = new double[count][variables];
    for (double[] row : rows) {
      double factor = 2 * random.nextGaussian();
      Arrays.setAll(
          row, j -> j == 1 ? 0.1 : 1e6 + random.nextGaussian() + (j < variables - 5 ? 0 : factor));
    }
    return rows;
  }

  /** Checks the shape, the means, and the entries of the first, a middle and the last column. */
  static void assertHolds(double[][] expected, RemoteSamples samples) {
    int last = expected[0].length - 1;
    assertEquals(List.of(expected.length, last + 1), List.of(samples.rows(), samples.columns()));
    int[] columns = {0, last / 2, last};
    DenseMatrix.Builder axes = DenseMatrix.builder(last + 1, columns.length);
    IntStream.range(0, columns.length).forEach(a -> axes.set(columns[a], a, 1));
    DenseMatrix centred = samples.times(axes.build());
    double[] means = samples.means();
    for (int a = 0; a < columns.length; a++) {
      int column = columns[a];
      assertEquals(
          Arrays.stream(expected).mapToDouble(row -> row[column]).average().orElseThrow(),
          means[column],
          1e-8);
      for (int i = 0; i < expected.length; i++) {
        assertEquals(expected[i][column], means[column] + centred.get(i, a), 1e-8);
      }
    }
  }
}
