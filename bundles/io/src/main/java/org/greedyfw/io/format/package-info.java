/** The built-in formats. */
@NullMarked
package org.greedyfw.io.format;

import org.jspecify.annotations.NullMarked;
