/** The one reader that serves every command. */
@NullMarked
package org.fieldready.planner.internal.input;

import org.jspecify.annotations.NullMarked;
