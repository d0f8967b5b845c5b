/** Tables in Excel workbooks. */
@NullMarked
package org.greedyfw.format.excel;

import org.jspecify.annotations.NullMarked;
