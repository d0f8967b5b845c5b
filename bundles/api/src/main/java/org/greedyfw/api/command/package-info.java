/** Commands, which every front end offers as soon as their service appears. */
@Export
@Version("1.1.0")
@NullMarked
package org.greedyfw.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
