/** The commands in Apache Felix's Gogo shell. */
@NullMarked
package org.greedyfw.shell;

import org.jspecify.annotations.NullMarked;
