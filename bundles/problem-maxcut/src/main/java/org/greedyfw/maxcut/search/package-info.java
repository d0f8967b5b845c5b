/** From a factor to a good vector of signs: rounding, annealing and recombination. */
@NullMarked
package org.greedyfw.maxcut.search;

import org.jspecify.annotations.NullMarked;
