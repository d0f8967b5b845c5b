package org.greedyfw.maxcut;

import org.greedyfw.api.Settings;
import org.greedyfw.api.compute.RemoteMatrix;
import org.greedyfw.api.data.SymmetricMatrix;
import org.osgi.annotation.versioning.ProviderType;

/** The service that maximises ⟨A, Z⟩ over Z ⪰ 0 with unit diagonal. */
@ProviderType
public interface UnitDiagonalSdp {
  /** Solves to a relative gap of the settings' tolerance, by default 1e-5. */
  Relaxation solve(SymmetricMatrix matrix, CutOptions options, Settings settings);

  /** The same for a matrix on other machines, whose bound cannot be verified by a factorisation. */
  Relaxation solve(RemoteMatrix matrix, CutOptions options, Settings settings);
}
