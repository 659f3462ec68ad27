/** The numerics behind the estimates of life. */
@NullMarked
package org.fieldready.models.internal.life;

import org.jspecify.annotations.NullMarked;
