/** Whole runs on the generated large fleet, side by side with R's survival package. */
@NullMarked
package org.fieldready.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
