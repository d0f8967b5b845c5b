/** Graphs in GraphML, GML and Pajek. */
@NullMarked
package org.greedyfw.format.network;

import org.jspecify.annotations.NullMarked;
