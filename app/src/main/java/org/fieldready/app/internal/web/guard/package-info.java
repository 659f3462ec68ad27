/** Who may ask for what: hosts, origins, sizes, sessions and roles. */
@NullMarked
package org.fieldready.app.internal.web.guard;

import org.jspecify.annotations.NullMarked;
