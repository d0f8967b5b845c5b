/**
 * Upper bounds on the relaxation.
 *
 * <p>For any B with unit rows let yᵢ = ⟨(AB)ᵢ, bᵢ⟩, which sums to the objective, and S = Diag(y) −
 * A. If S + tI ⪰ 0 then the optimum is at most Σy + nt. The number t is called the <em>slack</em>.
 */
@NullMarked
package org.greedyfw.maxcut.bound;

import org.jspecify.annotations.NullMarked;
