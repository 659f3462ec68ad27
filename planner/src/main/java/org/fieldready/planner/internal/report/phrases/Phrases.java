package org.fieldready.planner.internal.report.phrases;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.usage.Clock;
import org.fieldready.planner.internal.usage.Usage;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/**
 * Figures with one fleet's unit and currency, as they stand in a sentence or a column's head.
 *
 * @param unit empty in a fleet with several clocks, until a part or a type is chosen
 */
public record Phrases(Usage usage, String unit) {
    public static Phrases of(Usage usage) {
        return new Phrases(usage, usage.hasSeveralClocks() ? "" : usage.clock().unit());
    }

    public Phrases on(Clock clock) {
        return new Phrases(usage, clock.unit());
    }

    public Phrases ofPart(int part) {
        return new Phrases(usage, usage.clockOfPart(part).map(Clock::unit).orElse(""));
    }

    public int horizonDays() {
        return usage.horizonDays();
    }

    public String currency() {
        return usage.fleet().settings().find(GeneralSettings.CURRENCY).orElse("");
    }

    /** Where the heads of a table cannot name one unit, this adds a column with that of each row. */
    public Table withUnits(Table table, IntFunction<String> unitOfRow) {
        Table.Column units = new Table.Column("Unit", Table.Kind.TEXT);
        return unit.isEmpty() ? table.withColumn(table.columns().size(), units, unitOfRow::apply) : table;
    }

    /** The same, for a table whose rows each name a part. */
    public Table withUnitsOfParts(Table table) {
        Map<Object, String> units = new HashMap<>();
        for (int part = 0; unit.isEmpty() && part < usage.fleet().parts().size(); part++) {
            units.put(usage.fleet().parts().get(part).id(), ofPart(part).unit);
        }
        int column = table.columns().stream().map(Table.Column::kind).toList().indexOf(Table.Kind.PART);
        return withUnits(table, row -> units.getOrDefault(table.rows().get(row).get(column), ""));
    }

    /** An estimate of use, to two digits: "1,400 ha". */
    public String use(double amount) {
        return Words.significant(amount, 2) + " " + unit;
    }

    public String money(double amount) {
        return Words.money(amount, currency());
    }

    /** An expected amount, to three digits and with no cents: "12,300". */
    public static String about(double amount) {
        return Math.abs(amount) < 1 ? Words.significant(amount, 1) : Words.significant(Math.rint(amount), 3);
    }

    /** "12,300 EUR". */
    public String aboutMoney(double amount) {
        return (about(amount) + " " + currency()).strip();
    }

    /** "Cost (EUR)". */
    public String inMoney(String column) {
        return Words.inUnit(column, currency());
    }

    /** "Interval (ha)". */
    public String inUse(String column) {
        return Words.inUnit(column, unit);
    }

    /** "the coming year", "the next 90 days". */
    public String horizon() {
        int horizonDays = horizonDays();
        return horizonDays == 365 || horizonDays == 366
                ? "the coming year"
                : "the next " + Words.count(horizonDays, "day");
    }

    /** "19 seasons in 20", or a percentage where no small numbers say it. */
    public static String seasons(double chance) {
        for (int seasons : new int[] {2, 3, 4, 5, 10, 20, 25, 40, 50, 100, 200, 1000}) {
            long good = Math.round(chance * seasons);
            if (Math.abs(chance * seasons - (double) good) < 1e-9) {
                return Words.count(good, "season") + " in " + Words.whole(seasons);
            }
        }
        return Words.percent(chance) + " of seasons";
    }
}
