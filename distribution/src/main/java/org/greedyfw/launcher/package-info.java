/**
 * Starts Apache Felix with the bundles of a distribution, and runs a command or the shell in it.
 */
@NullMarked
package org.greedyfw.launcher;

import org.jspecify.annotations.NullMarked;
