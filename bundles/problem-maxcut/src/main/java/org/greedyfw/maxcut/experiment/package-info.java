/** The paper's experiments on its dense instance, as objective against time. */
@NullMarked
package org.greedyfw.maxcut.experiment;

import org.jspecify.annotations.NullMarked;
