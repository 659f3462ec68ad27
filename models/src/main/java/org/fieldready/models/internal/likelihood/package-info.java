/** Likelihoods of censored lives, their maxima and their confidence regions. */
@NullMarked
package org.fieldready.models.internal.likelihood;

import org.jspecify.annotations.NullMarked;
