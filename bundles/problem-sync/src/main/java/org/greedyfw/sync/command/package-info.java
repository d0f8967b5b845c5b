/** The commands {@code sync} and {@code generate poses}, and the g2o format. */
@NullMarked
package org.greedyfw.sync.command;

import org.jspecify.annotations.NullMarked;
