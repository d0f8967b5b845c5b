/** The maximum cut with a proof: reductions, and then a branch and bound on each piece. */
@NullMarked
package org.greedyfw.maxcut.exact;

import org.jspecify.annotations.NullMarked;
