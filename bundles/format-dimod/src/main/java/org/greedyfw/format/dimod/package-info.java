/** Binary quadratic models in dimod's JSON. */
@NullMarked
package org.greedyfw.format.dimod;

import org.jspecify.annotations.NullMarked;
