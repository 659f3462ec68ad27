/** Whether exchange stocks keep their promise, and what the stock step costs. */
@NullMarked
package org.fieldready.benchmarks.stock;

import org.jspecify.annotations.NullMarked;
