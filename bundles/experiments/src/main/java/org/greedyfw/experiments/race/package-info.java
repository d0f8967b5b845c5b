/** The paper's experiments on its dense instance, as objective against time. */
@NullMarked
package org.greedyfw.experiments.race;

import org.jspecify.annotations.NullMarked;
