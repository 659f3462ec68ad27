/** A fleet's records as the user gave them. Rows refer to machines, parts and sites by their index in the fleet's lists. */
@NullMarked
package org.fieldready.planner.internal.fleet;

import org.jspecify.annotations.NullMarked;
