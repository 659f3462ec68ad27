package org.fieldready.planner.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.document.Table.Kind;
import org.jspecify.annotations.Nullable;

/** The workbook's sheets: a summary first, and in each sheet of parts their names and unit prices. */
final class PlanWorkbook {
    private final Map<Object, Part> partsById;
    private final Phrases phrases;

    PlanWorkbook(Plan plan) {
        partsById = plan.fleet().parts().stream().collect(Collectors.toMap(Part::id, part -> part));
        phrases = Phrases.of(plan.usage());
    }

    List<Table> sheets(Report summary, Stream<Table> ofChapters) {
        return Stream.concat(Stream.of(summary(summary)), ofChapters.map(this::completed))
                .toList();
    }

    private static Table summary(Report report) {
        Table.Builder table = Table.titled("Summary").column("Topic", Kind.TEXT).column(report.title(), Kind.TEXT);
        table.row("Plan", report.subtitle());
        for (Report.Decision decision : report.decisions()) {
            table.row(decision.topic(), decision.headline());
            decision.lines().forEach(line -> table.row(null, line));
        }
        return table.build();
    }

    private Table completed(Table sheet) {
        int partColumn =
                sheet.columns().stream().map(Table.Column::kind).toList().indexOf(Kind.PART);
        if (partColumn < 0) {
            return sheet;
        }
        Table named = with(sheet, partColumn, partColumn + 1, new Table.Column("Name", Kind.TEXT), PlanWorkbook::name);
        return with(
                named,
                partColumn,
                named.columns().size(),
                new Table.Column(phrases.inMoney("Unit price"), Kind.MONEY),
                Part::price);
    }

    private static @Nullable String name(Part part) {
        return part.name().equals(part.id()) ? null : part.name();
    }

    /** Adds a fact about each row's part, unless no part has it or a column shows it already. */
    private Table with(
            Table sheet, int partColumn, int at, Table.Column column, Function<Part, @Nullable Object> fact) {
        List<@Nullable Object> facts = new ArrayList<>();
        for (List<@Nullable Object> row : sheet.rows()) {
            Part part = partsById.get(row.get(partColumn));
            facts.add(part == null ? null : fact.apply(part));
        }
        if (IntStream.range(0, sheet.columns().size()).anyMatch(other -> shows(sheet, other, facts))) {
            return sheet;
        }
        return sheet.withColumn(at, column, facts::get);
    }

    private static boolean shows(Table sheet, int column, List<@Nullable Object> facts) {
        return IntStream.range(0, facts.size())
                .allMatch(row -> facts.get(row) == null
                        || Objects.equals(facts.get(row), sheet.rows().get(row).get(column)));
    }
}
