/** GFW's command line as an application of Spark. */
@NullMarked
package org.greedyfw.spark.host;

import org.jspecify.annotations.NullMarked;
