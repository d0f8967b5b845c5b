/** The arithmetic of a subproblem, in single precision. No proof relies on its accuracy. */
@NullMarked
package org.greedyfw.maxcut.exact.kernel;

import org.jspecify.annotations.NullMarked;
