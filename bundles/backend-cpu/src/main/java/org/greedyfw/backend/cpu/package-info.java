/** The CPU backend: blocks in Java arrays, products, sweeps and factorisations. */
@NullMarked
package org.greedyfw.backend.cpu;

import org.jspecify.annotations.NullMarked;
