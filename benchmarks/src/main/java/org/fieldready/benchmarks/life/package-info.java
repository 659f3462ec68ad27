/** Studies and speed measurements of the life analysis. */
@NullMarked
package org.fieldready.benchmarks.life;

import org.jspecify.annotations.NullMarked;
