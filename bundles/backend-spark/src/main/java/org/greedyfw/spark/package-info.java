/** Matrices and samples on the executors of Apache Spark. */
@Export
@Version("1.0.0")
@NullMarked
package org.greedyfw.spark;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
