/** From records to histories: the clock, each machine's watched span and planned use, and each part's spells. */
@NullMarked
package org.fieldready.planner.internal.history;

import org.jspecify.annotations.NullMarked;
