/** Backends: opaque buffers and coarse operations, so that data can stay on a device. */
@Export
@Version("1.1.0")
@NullMarked
package org.greedyfw.api.compute;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
