/** The JSON API. Its routes and keys are promised for good. */
@NullMarked
package org.fieldready.app.internal.web.api;

import org.jspecify.annotations.NullMarked;
