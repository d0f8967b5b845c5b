/** The commands over the typed services. */
@NullMarked
package org.greedyfw.maxcut.command;

import org.jspecify.annotations.NullMarked;
