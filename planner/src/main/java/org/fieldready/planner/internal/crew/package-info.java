/** How many mechanics each site needs. */
@NullMarked
package org.fieldready.planner.internal.crew;

import org.jspecify.annotations.NullMarked;
