/** The web application: its server, and the pages that belong to no one topic. */
@NullMarked
package org.fieldready.app.internal.web;

import org.jspecify.annotations.NullMarked;
