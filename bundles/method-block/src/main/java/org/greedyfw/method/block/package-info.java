/** Block-coordinate methods for a quadratic form over unit rows. */
@NullMarked
package org.greedyfw.method.block;

import org.jspecify.annotations.NullMarked;
