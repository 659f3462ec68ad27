/** Signing in, and managing users and API tokens. */
@NullMarked
package org.fieldready.app.internal.web.accounts;

import org.jspecify.annotations.NullMarked;
