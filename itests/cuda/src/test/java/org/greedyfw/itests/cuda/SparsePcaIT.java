package org.greedyfw.itests.cuda;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.greedyfw.api.Settings;
import org.greedyfw.api.data.DenseMatrix;
import org.greedyfw.api.data.NamedMatrix;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.core.tree.BestFirstSearch;
import org.greedyfw.itests.cuda.CudaDouble.Dial;
import org.greedyfw.oracle.sparsesphere.SparseSphere;
import org.greedyfw.spca.SparseComponent;
import org.greedyfw.spca.SparseComponents;
import org.greedyfw.spca.SparsePca;
import org.greedyfw.spca.SpcaOptions;
import org.greedyfw.spca.search.GreedySparsePca;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The products of sparse PCA run on the device, and lead to the components that the CPU finds. */
class SparsePcaIT {
  private static final int SAMPLES = 37;
  private static final int VARIABLES = 53;

  @RegisterExtension final Rig rig = Rig.anyDevice();

  @ParameterizedTest
  @ValueSource(strings = {"dense", "sparse", "covariance"})
  void theComponentsAreThoseOfTheCpu(String form) {
    SparseComponents cpu = analyse(form, "cpu");
    SparseComponents device = analyse(form, "cuda");
    assertEquals("cuda", device.backend());
    assertTrue(Rig.ON_GPU || Dial.CALLS.get() > 1000);
    assertEquals(3, device.components().size());
    for (int k = 0; k < 3; k++) {
      SparseComponent expected = cpu.components().get(k);
      SparseComponent found = device.components().get(k);
      assertArrayEquals(expected.support(), found.support());
      assertArrayEquals(expected.loadings(), found.loadings(), 1e-8);
      assertEquals(expected.adjustedVariance(), found.adjustedVariance(), 1e-9);
    }
  }

  private SparseComponents analyse(String form, String backend) {
    SparsePca pca =
        new GreedySparsePca(
            Rig.solver(rig.backend()),
            new SparseSphere(),
            new CpuFactorisations(),
            new BestFirstSearch());
    SpcaOptions options = SpcaOptions.ofCardinality(5).withComponents(3);
    Settings settings = Settings.defaults().withBackend(backend);
    SplittableRandom random = new SplittableRandom(4);
    double[] values =
        DoubleStream.generate(() -> random.nextInt(3) == 0 ? 1 + random.nextGaussian() : 0)
            .limit(SAMPLES * VARIABLES)
            .toArray();
    DenseMatrix samples = DenseMatrix.ofRows(SAMPLES, VARIABLES, values);
    return switch (form) {
      case "dense" -> pca.ofSamples(NamedMatrix.of(samples), options, settings);
      case "sparse" -> pca.ofSamples(NamedMatrix.of(SparseMatrix.of(samples)), options, settings);
      default -> pca.ofCovariance(NamedMatrix.of(gram(samples)), options, settings);
    };
  }

  private static DenseMatrix gram(DenseMatrix x) {
    double[] entries = new double[VARIABLES * VARIABLES];
    Arrays.setAll(
        entries,
        k ->
            IntStream.range(0, SAMPLES)
                .mapToDouble(i -> x.get(i, k / VARIABLES) * x.get(i, k % VARIABLES))
                .sum());
    return DenseMatrix.ofRows(VARIABLES, VARIABLES, entries);
  }
}
