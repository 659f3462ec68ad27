/** How many mechanics a group of machines needs, and how many observations settle that number. */
@NullMarked
package org.fieldready.models.crew;

import org.jspecify.annotations.NullMarked;
