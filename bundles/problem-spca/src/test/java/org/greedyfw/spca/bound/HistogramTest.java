package org.greedyfw.spca.bound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HistogramTest {
  @Test
  void itRoundsTheSortedValuesUpALittle() {
    SplittableRandom random = new SplittableRandom(1);
    for (double spread : new double[] {0, 1, 30}) {
      double[] values =
          DoubleStream.generate(
                  () ->
                      Math.rint(random.nextDouble(-1, 2))
                          * Math.exp(spread * random.nextGaussian()))
              .limit(300)
              .toArray();
      double[] top = new Histogram(299).largest(values);
      double[] sorted = Arrays.stream(values).map(value -> Math.max(0, value)).sorted().toArray();
      for (int a = 0; a < top.length; a++) {
        assertTrue(top[a] >= sorted[a + 1] && top[a] <= 1.004 * sorted[a + 1] + 2e-5 * sorted[299]);
      }
    }
  }
}
