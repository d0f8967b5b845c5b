/** File formats. */
@Export
@Version("1.1.0")
@NullMarked
package org.greedyfw.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
