/** How the planner refuses input. */
@NullMarked
package org.fieldready.planner.error;

import org.jspecify.annotations.NullMarked;
