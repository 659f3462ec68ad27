/** The web application under load, over the loopback address. */
@NullMarked
package org.fieldready.benchmarks.web;

import org.jspecify.annotations.NullMarked;
