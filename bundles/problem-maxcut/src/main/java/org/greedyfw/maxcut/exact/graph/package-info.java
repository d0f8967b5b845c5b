/** Graphs whose cuts weigh at least as much as those that they stand for, and their reductions. */
@NullMarked
package org.greedyfw.maxcut.exact.graph;

import org.jspecify.annotations.NullMarked;
