/** A form for each calculator, made from its command's options. */
@NullMarked
package org.fieldready.app.internal.web.calculators;

import org.jspecify.annotations.NullMarked;
