/** What programs that wire the components by hand still construct. */
@NullMarked
package org.greedyfw.maxcut.method;

import org.jspecify.annotations.NullMarked;
