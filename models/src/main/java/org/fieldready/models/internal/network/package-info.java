/** The arithmetic and the searches behind {@code org.fieldready.models.network}. */
@NullMarked
package org.fieldready.models.internal.network;

import org.jspecify.annotations.NullMarked;
