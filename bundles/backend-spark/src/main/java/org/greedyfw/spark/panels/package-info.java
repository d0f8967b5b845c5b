/** Dense matrices in panels of rows on the executors, and their products. */
@NullMarked
package org.greedyfw.spark.panels;

import org.jspecify.annotations.NullMarked;
