/**
 * Synchronisation on the low-rank engine. Block i of the factor Y stands for Rᵢᵀ, and the cost is
 * ⟨Y, QY⟩ once the best translations are put in.
 */
@NullMarked
package org.greedyfw.sync.solver;

import org.jspecify.annotations.NullMarked;
