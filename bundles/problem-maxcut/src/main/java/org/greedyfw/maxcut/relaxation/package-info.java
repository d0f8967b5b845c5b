/** The semidefinite relaxation in low-rank form: its iteration, its rank and its stopping. */
@NullMarked
package org.greedyfw.maxcut.relaxation;

import org.jspecify.annotations.NullMarked;
