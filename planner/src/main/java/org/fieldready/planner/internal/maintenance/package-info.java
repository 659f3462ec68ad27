/** Each part's maintenance method. */
@NullMarked
package org.fieldready.planner.internal.maintenance;

import org.jspecify.annotations.NullMarked;
