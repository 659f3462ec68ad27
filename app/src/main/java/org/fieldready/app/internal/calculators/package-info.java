/** The commands that apply one method each. The command line and the web application's forms both run them. */
@NullMarked
package org.fieldready.app.internal.calculators;

import org.jspecify.annotations.NullMarked;
