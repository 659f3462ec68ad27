/** The report's chapter on continuous resupply. */
@NullMarked
package org.fieldready.planner.internal.report.network;

import org.jspecify.annotations.NullMarked;
