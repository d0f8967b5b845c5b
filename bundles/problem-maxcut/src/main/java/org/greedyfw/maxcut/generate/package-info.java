/** Seeded instances, and the commands that write them. */
@NullMarked
package org.greedyfw.maxcut.generate;

import org.jspecify.annotations.NullMarked;
