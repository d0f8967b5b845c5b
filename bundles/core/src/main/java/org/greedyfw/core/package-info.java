/** The solver's loop and the greedy Frank-Wolfe methods. It names no problem, oracle or backend. */
@NullMarked
package org.greedyfw.core;

import org.jspecify.annotations.NullMarked;
