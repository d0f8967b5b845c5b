/** Matrices in MATLAB's files. */
@NullMarked
package org.greedyfw.format.matlab;

import org.jspecify.annotations.NullMarked;
