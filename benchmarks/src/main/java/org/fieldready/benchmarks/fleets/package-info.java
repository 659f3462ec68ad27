/** Seeded generators of whole fleets: the example that ships, and the large fleet that speed is measured on. */
@NullMarked
package org.fieldready.benchmarks.fleets;

import org.jspecify.annotations.NullMarked;
