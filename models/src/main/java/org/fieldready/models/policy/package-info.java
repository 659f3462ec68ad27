/** Which maintenance method costs least: running to failure, replacing at a fixed age, or inspecting. */
@NullMarked
package org.fieldready.models.policy;

import org.jspecify.annotations.NullMarked;
