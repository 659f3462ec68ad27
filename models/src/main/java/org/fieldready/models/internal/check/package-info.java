/** Checks of parameters, shared by all models. */
@NullMarked
package org.fieldready.models.internal.check;

import org.jspecify.annotations.NullMarked;
