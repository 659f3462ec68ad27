/** The one JSON dialect of all commands and files. */
@NullMarked
package org.fieldready.planner.internal.json;

import org.jspecify.annotations.NullMarked;
