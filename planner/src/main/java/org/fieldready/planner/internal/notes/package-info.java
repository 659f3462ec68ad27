/** What a run has to tell its user besides the result: warnings, assumptions, what to add, and progress. */
@NullMarked
package org.fieldready.planner.internal.notes;

import org.jspecify.annotations.NullMarked;
