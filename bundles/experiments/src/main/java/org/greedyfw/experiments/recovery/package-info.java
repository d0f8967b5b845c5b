/** The paper's experiment on sparse recovery. */
@NullMarked
package org.greedyfw.experiments.recovery;

import org.jspecify.annotations.NullMarked;
