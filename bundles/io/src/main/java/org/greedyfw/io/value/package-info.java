/** The rules by which what a file lists becomes a graph, a matrix or a model. */
@NullMarked
package org.greedyfw.io.value;

import org.jspecify.annotations.NullMarked;
