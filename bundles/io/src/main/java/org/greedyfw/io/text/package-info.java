/** Reading text as lines of fields, whatever its encoding and line ends. */
@NullMarked
package org.greedyfw.io.text;

import org.jspecify.annotations.NullMarked;
