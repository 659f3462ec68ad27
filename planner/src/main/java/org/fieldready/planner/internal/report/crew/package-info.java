/** The report's chapter on crews. */
@NullMarked
package org.fieldready.planner.internal.report.crew;

import org.jspecify.annotations.NullMarked;
