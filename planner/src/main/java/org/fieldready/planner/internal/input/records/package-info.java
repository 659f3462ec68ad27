/** From typed tables to the fleet's records: the checks that span rows and tables. */
@NullMarked
package org.fieldready.planner.internal.input.records;

import org.jspecify.annotations.NullMarked;
