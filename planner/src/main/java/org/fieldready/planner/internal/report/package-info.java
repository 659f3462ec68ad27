/** Puts the chapters together into the plan's outputs. */
@NullMarked
package org.fieldready.planner.internal.report;

import org.jspecify.annotations.NullMarked;
