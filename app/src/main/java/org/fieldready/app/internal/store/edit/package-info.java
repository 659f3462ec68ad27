/** Changes to single records, from a form or the API, with the checks that keep the database fit to plan. */
@NullMarked
package org.fieldready.app.internal.store.edit;

import org.jspecify.annotations.NullMarked;
