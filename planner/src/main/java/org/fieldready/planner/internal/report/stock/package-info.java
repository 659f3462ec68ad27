/** The report's chapter on stock and orders. */
@NullMarked
package org.fieldready.planner.internal.report.stock;

import org.jspecify.annotations.NullMarked;
