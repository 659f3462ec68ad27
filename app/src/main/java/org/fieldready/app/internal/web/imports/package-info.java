/** Files in and out: the import with its preview, the export and the backup. */
@NullMarked
package org.fieldready.app.internal.web.imports;

import org.jspecify.annotations.NullMarked;
