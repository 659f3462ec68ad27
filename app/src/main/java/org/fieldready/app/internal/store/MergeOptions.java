package org.fieldready.app.internal.store;

import java.util.function.Function;

/**
 * What the user has said about how an import joins the stored records.
 *
 * @param additional whether the files are only a selection: nothing is withdrawn, and no stored event is changed
 */
public record MergeOptions(boolean skipBadRows, boolean additional, Function<LookAlike, LookAlike.Verdict> verdicts) {}
