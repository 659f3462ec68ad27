/** The command line: a file for each command. */
@NullMarked
package org.fieldready.app.internal.cli;

import org.jspecify.annotations.NullMarked;
