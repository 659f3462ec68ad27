/** Plays a plan's season through many times, and holds the result against the plan's formulas. */
@NullMarked
package org.fieldready.planner.internal.simulation;

import org.jspecify.annotations.NullMarked;
