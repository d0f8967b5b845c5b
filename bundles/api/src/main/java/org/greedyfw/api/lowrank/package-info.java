/** The engine for semidefinite relaxations in low-rank form, on which problems are built. */
@Export
@Version("1.0.0")
@NullMarked
package org.greedyfw.api.lowrank;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
