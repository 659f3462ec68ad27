/** How many pieces a period uses up. */
@NullMarked
package org.fieldready.models.renewal;

import org.jspecify.annotations.NullMarked;
