/** Branch and bound: best first, in parallel, and the same at any number of threads. */
@NullMarked
package org.greedyfw.core.tree;

import org.jspecify.annotations.NullMarked;
