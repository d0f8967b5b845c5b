/**
 * Upper bounds on the relaxation.
 *
 * <p>For any feasible Y let Λᵢ = sym((AY)ᵢYᵢᵀ), whose traces sum to the objective, and S =
 * BlockDiag(Λ) − A. If S + tI ⪰ 0 then the optimum is at most tr Λ + nt. The number t is called the
 * <em>slack</em>.
 */
@NullMarked
package org.greedyfw.engine.lowrank.bound;

import org.jspecify.annotations.NullMarked;
