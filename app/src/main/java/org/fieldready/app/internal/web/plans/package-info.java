/** Running, keeping and comparing plans. */
@NullMarked
package org.fieldready.app.internal.web.plans;

import org.jspecify.annotations.NullMarked;
