package org.greedyfw.oracle.polytope;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.Polyhedron;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.solve.Sections;
import org.junit.jupiter.api.Test;

class LiftedProgramTest {
  private final SplittableRandom random = new SplittableRandom(5);
  private final Clock clock = Settings.defaults().startClock();

  /** Entries of wild sizes lead the simplex method to false verdicts. */
  @Test
  void aSectionAroundAKnownPointIsNeverBoundedBelowIt() {
    int size = 4;
    for (int trial = 0; trial < 2000; trial++) {
      double[] x = wild(size);
      double[][] rows = Stream.generate(() -> wild(size)).limit(4).toArray(double[][]::new);
      double[] lower = Arrays.stream(rows).mapToDouble(row -> dot(row, x).lower()).toArray();
      double[] upper = Arrays.stream(rows).mapToDouble(row -> dot(row, x).upper()).toArray();
      double[] least =
          Arrays.stream(x).map(entry -> entry - Math.abs(entry) * random.nextInt(2)).toArray();
      double[] most =
          Arrays.stream(x).map(entry -> entry + Math.abs(entry) * random.nextInt(2)).toArray();
      double[] direction = wild(size);
      Sections.Optimum optimum =
          new LiftedProgram(
                  Polyhedron.of(DenseMatrix.of(rows), lower, upper),
                  SparseMatrix.builder(0, size).build())
              .maximise(direction, least, most, new byte[0], clock);
      RigorousSum score = dot(direction, x);
      for (int j = 0; j < size; j++) {
        double rate = optimum.rates()[j];
        score.addProduct(rate, RigorousSum.of(rate > 0 ? most[j] : least[j]).add(-x[j]));
      }
      assertTrue(optimum.bound() >= score.lower(), "trial " + trial);
    }
  }

  private double[] wild(int size) {
    return DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(-9, 10)))
        .limit(size)
        .toArray();
  }

  private static RigorousSum dot(double[] a, double[] b) {
    RigorousSum sum = RigorousSum.of(0);
    IntStream.range(0, a.length).forEach(j -> sum.addProduct(a[j], b[j]));
    return sum;
  }
}
