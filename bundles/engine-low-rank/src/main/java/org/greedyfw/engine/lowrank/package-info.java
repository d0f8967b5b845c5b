/** The semidefinite relaxation in low-rank form: its iteration, its rank and its stopping. */
@NullMarked
package org.greedyfw.engine.lowrank;

import org.jspecify.annotations.NullMarked;
