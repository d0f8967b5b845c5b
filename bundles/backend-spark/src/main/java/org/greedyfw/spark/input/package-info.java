/** Has the executors read .npy, Parquet and CSV files, and datasets. */
@NullMarked
package org.greedyfw.spark.input;

import org.jspecify.annotations.NullMarked;
