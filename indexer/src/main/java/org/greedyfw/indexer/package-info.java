/**
 * Steps of the build that derive, from what each bundle declares once, all that would repeat it.
 */
@NullMarked
package org.greedyfw.indexer;

import org.jspecify.annotations.NullMarked;
