/** The options, questions and answer of the {@code policy} command. */
@NullMarked
package org.fieldready.app.internal.calculators.policy;

import org.jspecify.annotations.NullMarked;
