/** Block-coordinate methods for a quadratic form over unit rows. */
@NullMarked
package org.greedyfw.maxcut.method;

import org.jspecify.annotations.NullMarked;
