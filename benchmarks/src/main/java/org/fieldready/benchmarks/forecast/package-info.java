/** Studies of whether the demand bound keeps its promise, on generated fleets whose truth is known. */
@NullMarked
package org.fieldready.benchmarks.forecast;

import org.jspecify.annotations.NullMarked;
