/** Wording that all chapters share. */
@NullMarked
package org.fieldready.planner.internal.report.phrases;

import org.jspecify.annotations.NullMarked;
