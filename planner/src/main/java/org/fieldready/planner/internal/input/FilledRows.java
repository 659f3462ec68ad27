package org.fieldready.planner.internal.input;

import java.util.List;
import java.util.function.Predicate;
import org.fieldready.planner.internal.input.Candidates.Candidate;
import org.fieldready.planner.internal.input.columns.RowGroups;
import org.fieldready.planner.internal.input.meaning.Dittos;
import org.fieldready.sheets.internal.problem.Choice;
import org.fieldready.sheets.internal.source.Row;
import org.fieldready.sheets.internal.source.Sheet;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.Conventions;
import org.fieldready.sheets.internal.table.SampledColumn;
import org.fieldready.sheets.internal.text.Text;
import org.fieldready.sheets.internal.text.Words;

/** A log with {@link RowGroups}, as one in which each row says everything. */
final class FilledRows extends RewrittenSheet {
    private final RowGroups groups;
    private final String headed;
    private final String firstHeading;
    private final List<SampledColumn> blank;
    private final boolean hasDittos;

    private FilledRows(Sheet sheet, RowGroups groups) {
        super(sheet);
        this.groups = groups;
        headed = groups.headedColumn();
        firstHeading = headed.isEmpty() ? "" : RowGroups.nameIn(groups.firstHeading());
        blank = groups.blankAsAbove();
        hasDittos = groups.hasDittos();
    }

    /** The candidate so rewritten if it is such a log, else as it is. */
    static Candidate adapted(Candidate candidate, Context context) {
        return ifALog(candidate, sheet -> {
            if (context.conventions().value(Conventions.AS_ABOVE).equals("no")) {
                return sheet;
            }
            FilledRows filled = new FilledRows(sheet, new RowGroups(sheet, context.conventions()));
            return filled.headed.isEmpty() && filled.blank.isEmpty() && !filled.hasDittos
                    ? sheet
                    : filled.listed(context);
        });
    }

    private Sheet listed(Context context) {
        List<Choice> undo = List.of(Conventions.AS_ABOVE.choice("no"));
        String in = "In " + place() + ", ";
        if (firstHeading.equals(name())) {
            context.notes().assume(in + "the " + headed + " was taken from the name.", undo);
        } else if (!headed.isEmpty()) {
            context.notes().alert(in + "the " + headed + " was taken from the headings between the rows.", undo);
        }
        if (!blank.isEmpty()) {
            List<String> headers =
                    blank.stream().map(column -> Text.quoted(column.header())).toList();
            context.notes().assume(in + "blanks under " + Words.list(headers) + " were read as the cell above.", undo);
        }
        if (hasDittos) {
            Dittos.report(place(), context);
        }
        return this;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        original().scan(new Filling(visitor)::take);
    }

    /** One pass. The headings' column comes first. */
    private final class Filling {
        private final Predicate<Row> visitor;
        private final Row filled = new Row(place());
        private final Row above = new Row(place());
        private String heading = firstHeading;

        Filling(Predicate<Row> visitor) {
            this.visitor = visitor;
            above.begin(0);
        }

        boolean take(Row row) {
            List<String> texts = row.texts();
            boolean isRecord = row.number() > groups.header().row() && !groups.isClutter(texts);
            if (isRecord && !headed.isEmpty() && RowGroups.isHeading(texts)) {
                heading = RowGroups.nameIn(RowGroups.lone(texts));
                return true;
            }
            filled.begin(row.number());
            if (!headed.isEmpty()) {
                filled.add(isRecord ? heading : texts.equals(groups.header().texts()) ? headed : "", false);
            }
            int first = filled.size();
            boolean goesOn =
                    isRecord && !blank.isEmpty() && row.isEmpty(blank.get(0).cell());
            for (int cell = 0; cell < Math.max(row.size(), goesOn ? above.size() : 0); cell++) {
                boolean repeats = row.isEmpty(cell)
                        ? goesOn && isCarried(cell)
                        : isRecord && !above.isEmpty(cell) && Dittos.isOne(texts.get(cell));
                Row source = repeats ? above : row;
                filled.add(source.text(cell), source.isTyped(cell));
            }
            if (isRecord) {
                above.begin(row.number());
                for (int cell = first; cell < filled.size(); cell++) {
                    above.add(filled.text(cell), filled.isTyped(cell));
                }
            }
            return visitor.test(filled);
        }

        private boolean isCarried(int cell) {
            return blank.stream().anyMatch(column -> column.cell() == cell);
        }
    }

    @Override
    public String format() {
        return original().format() + "; filled in from the rows above";
    }
}
