/** Sparse signal recovery by reweighted l1 minimisation. */
@Export
@Version("1.1.0")
@NullMarked
package org.greedyfw.recovery;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
