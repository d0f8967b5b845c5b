/** JMH benchmarks of the kernels, and the end-to-end table against other solvers. */
@NullMarked
package org.greedyfw.benchmarks;

import org.jspecify.annotations.NullMarked;
