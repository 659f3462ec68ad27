/** Generated networks, the optimiser's speed on a large one, and its distance from the lower bound. */
@NullMarked
package org.fieldready.benchmarks.network;

import org.jspecify.annotations.NullMarked;
