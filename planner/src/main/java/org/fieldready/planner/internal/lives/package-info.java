/** The analysis of one file of lives, apart from any fleet. */
@NullMarked
package org.fieldready.planner.internal.lives;

import org.jspecify.annotations.NullMarked;
