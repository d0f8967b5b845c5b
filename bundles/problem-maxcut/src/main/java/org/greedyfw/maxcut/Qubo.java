package org.greedyfw.maxcut;

import org.greedyfw.api.Settings;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** The service that minimises xᵀQx over vectors of zeros and ones. */
@ProviderType
public interface Qubo {
  /**
   * Solves it as a Max-Cut problem with one more vertex, numbered last. The partition's value and
   * bound are those of xᵀQx, so the bound is a lower one; its relaxation is that of −xᵀQx.
   */
  Partition solve(SymmetricMatrix q, CutOptions options, Settings settings);
}
