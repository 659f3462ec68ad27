/** The report's chapter on how far the records and the forecast can be trusted. */
@NullMarked
package org.fieldready.planner.internal.report.trust;

import org.jspecify.annotations.NullMarked;
