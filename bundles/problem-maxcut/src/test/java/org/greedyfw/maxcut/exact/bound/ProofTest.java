package org.greedyfw.maxcut.exact.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.RigorousSum;
import org.greedyfw.api.tree.Tree;
import org.greedyfw.api.tree.Visit;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.maxcut.exact.graph.CutGraph;
import org.greedyfw.maxcut.exact.graph.Reduction;
import org.greedyfw.maxcut.exact.kernel.Kernels;
import org.greedyfw.testkit.Blindfold;
import org.junit.jupiter.api.Test;

/** Bounds that are attained, so that only the margins keep rounding from taking them too low. */
class ProofTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void aFactorisationAllowsForItsBackwardError() {
    int size = 40;
    DenseCholesky cholesky = new DenseCholesky(size);
    cholesky.clear(size);
    IntStream.range(1, size).forEach(i -> cholesky.add(i - 1, i, 1));
    // The path's largest eigenvalue is 2cos(π/41), or 1.9941.
    Arrays.fill(cholesky.diagonal, 1.994);
    assertEquals(Double.POSITIVE_INFINITY, cholesky.boundForm());
    Arrays.fill(cholesky.diagonal, 2);
    double margin = cholesky.boundForm() / (2 * size) - 1;
    assertTrue(margin >= size * (size + 1) * 0x1p-53 && margin < 1e-11);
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
      double bound = proof.attempt(3 * (weight.value() - 1) + 3e-15, new float[] {1, 1, 1}, clock);
      assertTrue(bound >= 2 * weight.value() && bound < 2.001);
    }
  }

  @Test
  void aSplitKeepsBothSidesOfItsPair() {
    Reduction edges = new Reduction(6);
    for (int k = 0; k < 36; k++) {
      if (k / 6 < k % 6) {
        edges.addEdge(k / 6, k % 6, random.nextDouble(1, 2));
      }
    }
    CutGraph graph = edges.reduce(Settings.defaults().startClock());
    Set<Integer> cuts = new HashSet<>();
    Tree<Subproblem, byte[]> everything =
        new Tree<>() {
          @Override
          public void begin(Visit<Subproblem, byte[]> visit) {
            visit.branch(Subproblem.root(6, 1), Double.POSITIVE_INFINITY);
          }

          @Override
          public BiConsumer<Subproblem, Visit<Subproblem, byte[]>> visitor() {
            return new CutVisitor(graph, false, new Kernels(), new CpuFactorisations())
                .andThen((node, visit) -> noteLeaf(node, cuts));
          }

          @Override
          public long bytes(Subproblem node) {
            return node.bytes();
          }
        };
    Blindfold.bound(new BestFirstSearch(), everything, -1e9);
    assertEquals(32, cuts.size());
  }

  private static void noteLeaf(Subproblem node, Set<Integer> cuts) {
    int[] images = Arrays.stream(node.parent.images).map(node.merge::image).toArray();
    if (node.classes() == 1) {
      cuts.add(IntStream.range(0, images.length).map(i -> (images[i] ^ images[0]) << i).sum());
    }
  }
}
