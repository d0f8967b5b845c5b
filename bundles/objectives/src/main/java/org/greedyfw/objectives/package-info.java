/** Objectives. */
@NullMarked
package org.greedyfw.objectives;

import org.jspecify.annotations.NullMarked;
