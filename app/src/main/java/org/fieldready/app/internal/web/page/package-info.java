/** What all pages share: routes, forms, wording and rendering. */
@NullMarked
package org.fieldready.app.internal.web.page;

import org.jspecify.annotations.NullMarked;
