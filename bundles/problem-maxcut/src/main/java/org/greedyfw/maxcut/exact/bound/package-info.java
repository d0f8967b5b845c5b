/** The relaxation of one subproblem, with odd-clique inequalities, and the proof of its bound. */
@NullMarked
package org.greedyfw.maxcut.exact.bound;

import org.jspecify.annotations.NullMarked;
