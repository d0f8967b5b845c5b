package org.greedyfw.api.lowrank;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that maximises ⟨A, YYᵀ⟩ over the matrices Y whose rows are orthonormal in blocks of
 * d. It widens Y until a dual bound shows that no positive semidefinite Z with identity blocks on
 * its diagonal does better, to a relative gap of the settings' tolerance, by default 1e-5. However
 * a run stops, it returns a feasible Y and a bound.
 */
@ProviderType
public interface LowRankEngine {
  /** Solves for a matrix with entries. */
  LowRankSolution maximise(SymmetricMatrix matrix, LowRankOptions options, Settings settings);

  /** Solves for a matrix that is known only by its products. */
  LowRankSolution maximise(ImplicitMatrix matrix, LowRankOptions options, Settings settings);

  /**
   * Solves for a matrix on other machines. The bound is estimated, by products with whole blocks.
   *
   * @throws org.greedyfw.api.InputException if the options insist on a proof
   */
  LowRankSolution maximise(RemoteMatrix matrix, LowRankOptions options, Settings settings);
}
