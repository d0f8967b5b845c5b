/** The command line: parsing, help, results and exit codes. It names no problem. */
@NullMarked
package org.greedyfw.cli;

import org.jspecify.annotations.NullMarked;
