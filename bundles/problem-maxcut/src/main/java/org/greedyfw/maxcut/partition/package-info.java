/** The problems that are a quadratic form over signs: relax, round, search, and recount. */
@NullMarked
package org.greedyfw.maxcut.partition;

import org.jspecify.annotations.NullMarked;
