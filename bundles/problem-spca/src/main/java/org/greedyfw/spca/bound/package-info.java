/** Upper bounds on the variance of a component, and the tree search that closes them. */
@NullMarked
package org.greedyfw.spca.bound;

import org.jspecify.annotations.NullMarked;
