/** The report's chapter on maintenance. */
@NullMarked
package org.fieldready.planner.internal.report.maintenance;

import org.jspecify.annotations.NullMarked;
