/** JUnit suites for any oracle, backend or format: extend one, and say what is to be tested. */
@NullMarked
package org.greedyfw.testkit;

import org.jspecify.annotations.NullMarked;
