/** Life distributions, and their estimates from censored and truncated lives. */
@NullMarked
package org.fieldready.models.life;

import org.jspecify.annotations.NullMarked;
