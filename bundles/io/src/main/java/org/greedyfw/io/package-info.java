/** Opening, recognising and safely writing files. */
@NullMarked
package org.greedyfw.io;

import org.jspecify.annotations.NullMarked;
