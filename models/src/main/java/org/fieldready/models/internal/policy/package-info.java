/** The numerics behind the choice of a maintenance method, and the choice where the life is uncertain. */
@NullMarked
package org.fieldready.models.internal.policy;

import org.jspecify.annotations.NullMarked;
