/** The database file: the input tables with their history, kept plans, and accounts. */
@NullMarked
package org.fieldready.app.internal.store;

import org.jspecify.annotations.NullMarked;
