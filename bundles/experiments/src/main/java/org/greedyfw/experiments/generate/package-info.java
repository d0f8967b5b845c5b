/** Seeded instances, and the commands that write them. */
@NullMarked
package org.greedyfw.experiments.generate;

import org.jspecify.annotations.NullMarked;
