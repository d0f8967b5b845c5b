package org.greedyfw.engine.lowrank;

import java.util.Optional;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.solve.Preconditioner;

/**
 * A problem as it is made ready for one backend.
 *
 * @param method the name of the method
 * @param precision that of the first factor
 * @param rebalancing whether the engine may add steps of its own to the method's sweeps
 */
record Setup(
    Formulation formulation,
    Optional<Preconditioner> preconditioner,
    String method,
    Precision precision,
    boolean rebalancing) {}
