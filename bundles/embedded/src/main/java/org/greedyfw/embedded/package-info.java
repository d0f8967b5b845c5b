/** GFW for a plain Java program. */
@Export
@Version("1.0.0")
@NullMarked
package org.greedyfw.embedded;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
