/** Branch and bound, for problem types that prove their answers optimal. */
@Export
@Version("1.0.0")
@NullMarked
package org.greedyfw.api.tree;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
