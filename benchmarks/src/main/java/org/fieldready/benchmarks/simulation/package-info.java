/** The speed of the simulator. */
@NullMarked
package org.fieldready.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
