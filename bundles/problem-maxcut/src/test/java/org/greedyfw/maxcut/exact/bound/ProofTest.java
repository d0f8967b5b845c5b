package org.greedyfw.maxcut.exact.bound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.graph.Reduction;
import org.junit.jupiter.api.Test;

/** Bounds that are attained, so that only the margins keep rounding from taking them too low. */
class ProofTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void aFactorisationThatSucceedsByRoundingStillGivesABound() {
    int size = 7;
    DenseCholesky cholesky = new DenseCholesky(size);
    for (int trial = 0; trial < 3000; trial++) {
      cholesky.clear(size);
      Arrays.fill(cholesky.diagonal, 0);
      BigDecimal form = BigDecimal.ZERO;
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < i; j++) {
          double entry = random.nextDouble();
          cholesky.add(i, j, entry);
          cholesky.diagonal[i] += entry;
          cholesky.diagonal[j] += entry;
          form = form.add(new BigDecimal(2 * entry));
        }
      }
      double bound = cholesky.boundForm();
      assertTrue(Double.isInfinite(bound) || new BigDecimal(bound).compareTo(form) >= 0);
    }
  }

  /** Many copies of one inequality cancel a triangle's edges, and its best cut has two of them. */
  @Test
  void theRoundingOfTheMultipliersIsAllowedFor() {
    for (int trial = 0; trial < 100; trial++) {
      Inequalities list = new Inequalities(0, 0);
      float[] forces = new float[200];
      RigorousSum weight = RigorousSum.of(0);
      for (int t = 0; t < forces.length; t++) {
        list.add(new int[] {0, 2, 4}, 0, 3, 0);
        forces[t] = t == 0 ? 1 : random.nextFloat() * 0x1p-53f;
        weight.add(forces[t]);
      }
      Reduction edges = new Reduction(3);
      IntStream.range(0, 3).forEach(i -> edges.addEdge(i, (i + 1) % 3, weight.value()));
      Clock clock = Settings.defaults().startClock();
      CutGraph triangle = edges.reduce(clock.until(0));
      Proof proof = new Proof(triangle, 3, new CpuFactorisations());
      proof.loadWeights(0);
      proof.load(list, forces, new float[] {1, 1, 1}, clock);
      double bound = proof.attempt(3e-13, new float[] {1, 1, 1}, clock);
      assertTrue(bound >= 2 * weight.value() && bound < 2.001);
    }
  }
}
