/** What all commands share. */
@NullMarked
package org.fieldready.app.internal.command;

import org.jspecify.annotations.NullMarked;
