/** The wording of the simulation's result. */
@NullMarked
package org.fieldready.planner.internal.report.simulation;

import org.jspecify.annotations.NullMarked;
