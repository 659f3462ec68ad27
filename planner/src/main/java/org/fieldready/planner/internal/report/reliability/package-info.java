/** The report's chapter on weak points and availability. */
@NullMarked
package org.fieldready.planner.internal.report.reliability;

import org.jspecify.annotations.NullMarked;
