/** Riemannian methods for a quadratic form over unit rows, or blocks of orthonormal rows. */
@NullMarked
package org.greedyfw.method.riemannian;

import org.jspecify.annotations.NullMarked;
