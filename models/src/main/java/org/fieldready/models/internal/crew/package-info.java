/** The queues behind the size of a repair crew. */
@NullMarked
package org.fieldready.models.internal.crew;

import org.jspecify.annotations.NullMarked;
