/** The relaxation of Max-Cut's relatives, as the engine's case of unit rows. */
@NullMarked
package org.greedyfw.maxcut.relaxation;

import org.jspecify.annotations.NullMarked;
