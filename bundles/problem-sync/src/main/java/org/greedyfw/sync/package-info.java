/** The typed service for synchronising poses and rotations. */
@Export
@Version("1.0.0")
@NullMarked
package org.greedyfw.sync;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
