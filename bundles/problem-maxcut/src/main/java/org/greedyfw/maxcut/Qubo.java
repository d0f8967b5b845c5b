package org.greedyfw.maxcut;

import org.greedyfw.api.Settings;
import org.greedyfw.api.data.BinaryModel;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** The service that solves QUBOs and Ising models. */
@ProviderType
public interface Qubo {
  /**
   * Minimises xᵀQx over zeros and ones, as a Max-Cut problem with one more vertex, numbered last.
   * The partition's value and bound are those of xᵀQx, so the bound is a lower one; its relaxation
   * is that of −xᵀQx.
   */
  default Partition solve(SymmetricMatrix q, CutOptions options, Settings settings) {
    return solve(BinaryModel.of(q), options, settings);
  }

  /**
   * Solves a model in the same way. The partition's value and bound are the model's, offset
   * included, and side 1 is the value 1 or the spin +1. The relaxation and the settings' listener
   * always maximise, so for a minimum they have the value's negative. Only the relaxation's factor
   * and dual, and the tolerance, belong to the graph.
   */
  Partition solve(BinaryModel model, CutOptions options, Settings settings);
}
