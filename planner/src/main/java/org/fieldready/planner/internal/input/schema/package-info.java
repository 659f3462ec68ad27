/** The tables and columns that the reader knows. */
@NullMarked
package org.fieldready.planner.internal.input.schema;

import org.jspecify.annotations.NullMarked;
