/** Plans a season from a fleet's records. Start at {@link org.fieldready.planner.SeasonPlan}. */
@NullMarked
package org.fieldready.planner;

import org.jspecify.annotations.NullMarked;
