/** How fast files are read. */
@NullMarked
package org.fieldready.benchmarks.input;

import org.jspecify.annotations.NullMarked;
