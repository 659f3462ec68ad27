package org.fieldready.planner.internal.input;

import java.util.function.UnaryOperator;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.source.Sheet;

/** A sheet of another layout, shown with the rows and columns of a log of repairs. */
abstract class RewrittenSheet implements Sheet {
    private final Sheet original;

    RewrittenSheet(Sheet original) {
        this.original = original;
    }

    /** Rewrites the candidate's sheet, unless it is named as a list. */
    static Candidate ifALog(Candidate candidate, UnaryOperator<Sheet> rewrite) {
        if (candidate
                .named()
                .filter(table -> !TableFinder.RECORDS.contains(table))
                .isPresent()) {
            return candidate;
        }
        try {
            Sheet sheet = candidate.sheet().get();
            Sheet rewritten = rewrite.apply(sheet);
            return rewritten.equals(sheet) ? candidate : candidate.as(rewritten);
        } catch (ProblemException unreadable) {
            // It is reported when its table is read.
            return candidate;
        }
    }

    final Sheet original() {
        return original;
    }

    @Override
    public String name() {
        return original.name();
    }

    @Override
    public String place() {
        return original.place();
    }

    @Override
    public char separator() {
        return original.separator();
    }

    @Override
    public String assumption() {
        return original.assumption();
    }

    @Override
    public boolean countsFrom1904() {
        return original.countsFrom1904();
    }
}
