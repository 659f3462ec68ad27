/** How the models refuse a parameter outside its domain. */
@NullMarked
package org.fieldready.models.check;

import org.jspecify.annotations.NullMarked;
