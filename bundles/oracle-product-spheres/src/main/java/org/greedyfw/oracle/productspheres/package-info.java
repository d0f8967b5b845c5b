/** The oracle for a product of spheres. */
@NullMarked
package org.greedyfw.oracle.productspheres;

import org.jspecify.annotations.NullMarked;
