package org.greedyfw.maxcut;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.greedyfw.api.Clock;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Factorisations;
import org.greedyfw.api.data.SparseMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.greedyfw.backend.cpu.CpuFactorisations;
import org.greedyfw.engine.lowrank.bound.Gershgorin;
import org.greedyfw.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Certificates of matrices on which floating point alone would prove what is false. */
class ProofMarginTest {
  private final Clock clock = Fixture.SETTINGS.startClock();

  /** The least diagonal that the factorisation accepts is within rounding of a singular matrix. */
  @ParameterizedTest
  @EnumSource(names = {"DENSE", "SPARSE", "GRID", "LOW_RANK"})
  void whatCholeskyJustAcceptsHoldsExactly(Samples.Kind kind) {
    for (int seed = 0; seed < 12; seed++) {
      SymmetricMatrix matrix = Samples.matrix(kind, 10, new SplittableRandom(seed));
      // With its largest eigenvalue near zero, the last place of y is too fine to hide an error.
      double shift = leastAccepted(matrix)[0];
      SymmetricMatrix level =
          matrix.plusDiagonal(DoubleStream.generate(() -> -shift).limit(10).toArray());
      assertTrue(Rationals.dominates(leastAccepted(level), Rationals.of(level)), "seed " + seed);
    }
  }

  @Test
  void rankOneTermsThatCancelAreAllowedFor() {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] u = random.doubles(6, -1, 1).toArray();
      SymmetricMatrix matrix =
          Samples.matrix(Samples.Kind.DENSE, 6, random).plusRankOne(1e9, u).plusRankOne(-1e9, u);
      assertTrue(Rationals.dominates(leastAccepted(matrix), Rationals.of(matrix)), "seed " + seed);
    }
  }

  /** Discs are tight for a term of one sign, so any error in their ends shows. */
  @Test
  void gershgorinAllowsForFormingARankOneTerm() {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SymmetricMatrix matrix =
          SymmetricMatrix.of(SparseMatrix.builder(6, 6).build())
              .plusRankOne(0.7, random.doubles(6).toArray());
      assertTrue(
          Rationals.dominates(Gershgorin.of(matrix, matrix.radii()), Rationals.of(matrix)),
          "seed " + seed);
    }
  }

  private double[] leastAccepted(SymmetricMatrix matrix) {
    Factorisations.DominanceProver prover =
        new CpuFactorisations().planProof(matrix, Double.POSITIVE_INFINITY, clock).orElseThrow();
    double[] y = new double[matrix.size()];
    double[] proved = y;
    double low = -100;
    double high = 100;
    try (Workers workers = new Workers(1)) {
      for (int k = 0; k < 70; k++) {
        Arrays.fill(y, (low + high) / 2);
        Optional<double[]> attempt = prover.prove(y, workers, clock);
        proved = attempt.orElse(proved);
        low = attempt.isPresent() ? low : y[0];
        high = attempt.isPresent() ? y[0] : high;
      }
    }
    return proved;
  }
}
