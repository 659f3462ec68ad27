/** The damage report, and the pages that search and edit the input tables. */
@NullMarked
package org.fieldready.app.internal.web.records;

import org.jspecify.annotations.NullMarked;
