/** The report's chapter on demand. */
@NullMarked
package org.fieldready.planner.internal.report.demand;

import org.jspecify.annotations.NullMarked;
