/** How well the plan's maintenance advice does on generated parts whose true lives are known. */
@NullMarked
package org.fieldready.benchmarks.policy;

import org.jspecify.annotations.NullMarked;
