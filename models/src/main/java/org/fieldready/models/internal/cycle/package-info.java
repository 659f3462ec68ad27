/** One piece's time in a machine, from fitting to replacement: the integrals behind a maintenance method's cost. */
@NullMarked
package org.fieldready.models.internal.cycle;

import org.jspecify.annotations.NullMarked;
