package org.fieldready.planner.internal.report.maintenance;

import java.util.List;
import org.fieldready.models.internal.policy.Advice;
import org.fieldready.planner.internal.report.phrases.PartColumns;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.budget.Budget;
import org.fieldready.planner.internal.steps.maintenance.Maintenance;
import org.fieldready.planner.internal.steps.maintenance.PartPolicy;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.jspecify.annotations.Nullable;

/** The parts' methods as tables. */
record MethodTables(Phrases phrases) {

    Table changes(List<Reasons> parts, Maintenance maintenance) {
        return named("", parts)
                .text("Advice", Reasons::advice)
                .text("Today", Reasons::today)
                .count(
                        phrases.inMoney("Saving in " + phrases.horizon()),
                        one -> Math.round(Budget.savingFromAdvice(maintenance, one.index())))
                .count(
                        phrases.inMoney("A year in the long run"),
                        one -> Math.round(one.policy().yearlySaving()))
                .build();
    }

    Table unchanged(List<Reasons> parts) {
        return named("", parts)
                .text("Advice", Reasons::advice)
                .text("Why", Reasons::brief)
                .build();
    }

    Table breakEven(List<Reasons> parts) {
        return named("", parts)
                .number("Pays from a cost ratio of", one -> one.policy().breakEvenRatio())
                .build();
    }

    Table sheet(List<Reasons> parts) {
        return phrases.withUnitsOfParts(named("Maintenance", parts)
                .text("Today", Reasons::today)
                .text("Method", one -> MethodNames.label(one.policy().advised().method()))
                .number(phrases.inUse("Interval"), one -> one.policy().advised().interval())
                .number(
                        phrases.inUse("Off-season age"),
                        one -> one.policy().programme().offSeasonAge())
                .money(phrases.inMoney("Cost a year today"), one -> costToday(one.policy()))
                .money(
                        phrases.inMoney("Saving a year"),
                        one -> one.policy().advice() == null
                                ? null
                                : Math.rint(one.policy().yearlySaving()))
                .number("Pays from a cost ratio of", one -> one.policy().breakEvenRatio())
                .text("Reason", Reasons::reason)
                .build());
    }

    private static @Nullable Double costToday(PartPolicy policy) {
        Advice advice = policy.advice();
        return advice == null ? null : Math.rint(advice.today().costRate() * policy.yearlyUse());
    }

    private Columns<Reasons> named(String title, List<Reasons> parts) {
        return Table.of(title, parts).with(PartColumns.of(phrases.usage().fleet(), Reasons::index));
    }
}
