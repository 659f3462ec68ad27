/** How many spares to keep: for a store's season, at an exchange point, and over levels of reserve. */
@NullMarked
package org.fieldready.models.stock;

import org.jspecify.annotations.NullMarked;
