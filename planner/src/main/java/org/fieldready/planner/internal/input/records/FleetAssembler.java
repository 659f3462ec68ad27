package org.fieldready.planner.internal.input.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.fieldready.planner.internal.fleet.Consumption;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Machine;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.Rate;
import org.fieldready.planner.internal.fleet.Readings;
import org.fieldready.planner.internal.fleet.Repairs;
import org.fieldready.planner.internal.fleet.StockLine;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.fleet.shelf.Ledger;
import org.fieldready.planner.internal.fleet.shelf.Movement;
import org.fieldready.planner.internal.fleet.shelf.Purchase;
import org.fieldready.planner.internal.fleet.shelf.Shelves;
import org.fieldready.planner.internal.fleet.shelf.StockCount;
import org.fieldready.sheets.internal.table.Context;
import org.fieldready.sheets.internal.table.TypedTable;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** Joins the typed tables into a fleet. Bad rows are reported and left out. */
public final class FleetAssembler {
    private final Map<String, TypedTable> tables;
    private final Context context;
    private final SiteRecords sites;
    private final MachineRecords machines;
    private final PartRecords parts;

    private FleetAssembler(Map<String, TypedTable> tables, Context context) {
        this.tables = tables;
        this.context = context;
        sites = new SiteRecords(tables.get("sites"), context);
        machines = new MachineRecords(tables.get("machines"), sites, context);
        parts = new PartRecords(tables.get("parts"), context);
    }

    /** The tables are those that are usable and have rows, by our names. */
    public static Fleet join(Map<String, TypedTable> tables, Settings settings, Context context) {
        return new FleetAssembler(tables, context).fleet(settings);
    }

    private Fleet fleet(Settings given) {
        RepairRecords repairRecords =
                tables.containsKey("repairs") ? new RepairRecords(tables.get("repairs"), context) : null;
        if (repairRecords != null) {
            repairRecords.check();
        }
        List<MeterLog> logs = new ArrayList<>();
        MeterLog repairLog = log("repairs", logs);
        MeterLog readingLog = log("readings", logs);
        double[] presentMeters = machines.presentMeters();
        MeterCheck.run(logs, machines.ids(), presentMeters, context);

        Repairs repairs = Repairs.none();
        int[] repairParts = {};
        ForkJoinTask<Optional<String>> repeatedRows = null;
        if (repairRecords != null && repairLog != null) {
            machines.takeDetails(repairLog.table(), repairLog.machines(), sites);
            repairParts = parts.of(repairLog.table());
            repeatedRows = RepeatedRows.search(repairLog.table());
            // A repair that opens no new litre loses its part in the copy, but still draws on the shelf.
            repairs = repairRecords.repairs(repairLog.machines(), repairParts.clone(), repairLog.meters());
        }

        TypedTable consumptionTable = tables.get("consumption");
        TypedTable stockTable = tables.get("stock");
        TypedTable rateTable = tables.get("rates");
        int[] consumptionSites = sites.of(consumptionTable);
        int[] stockSites = sites.of(stockTable);
        int[] rateSites = sites.of(rateTable);
        LedgerRecords books = new LedgerRecords(tables, parts, sites, context);
        StoreRecords store = new StoreRecords(parts, sites, context);
        Consumption consumption = consumptionTable == null
                ? Consumption.none()
                : store.consumption(consumptionTable, consumptionSites, stockTable);
        List<StockCount> stock =
                stockTable == null ? List.of() : new StockRecords(stockTable, context).counts(parts, sites, stockSites);
        List<Rate> rates = rateTable == null ? List.of() : store.rates(rateTable, rateSites);
        List<Purchase> purchases = books.purchases();
        List<Movement> booked = books.movements(purchases);

        Settings settings = machines.units().fillIn(given, context.notes());
        List<Machine> allMachines = machines.machines(presentMeters, sites, settings);
        List<Part> allParts = parts.parts(repairs, machines.types());
        warnOfLookalikes();

        Withdrawals withdrawals = new Withdrawals(stock, booked);
        if (repairLog != null) {
            withdrawals.addRepairs(repairLog.table(), repairs, repairParts, allMachines);
        }
        if (consumptionTable != null) {
            withdrawals.addIssues(consumptionTable, consumption);
        }
        List<Movement> movements = withdrawals.movements(context.notes());
        LedgerDemand demand = new LedgerDemand(booked, withdrawals::isOwnDemand);
        Ledger ledger = new Ledger(stock, movements, purchases, demand.partsBeyond(consumption));
        Shelves shelves = Shelves.onAsOf(ledger, settings);
        Fleet fleet = new Fleet(
                settings,
                allMachines,
                allParts,
                sites.sites(),
                repairs,
                readings(readingLog),
                demand.addedTo(consumption),
                StockLine.of(shelves),
                rates,
                tables.containsKey("machines"),
                ledger);
        ShelfNotes.add(fleet, shelves, context.notes());
        if (repeatedRows != null) {
            repeatedRows.join().ifPresent(context.notes()::warn);
        }
        return fleet;
    }

    private @Nullable MeterLog log(String name, List<MeterLog> logs) {
        TypedTable table = tables.get(name);
        if (table == null) {
            return null;
        }
        logs.add(new MeterLog(table, machines.ids().of(table, "machine")));
        return logs.get(logs.size() - 1);
    }

    private static Readings readings(@Nullable MeterLog log) {
        if (log == null) {
            return Readings.none();
        }
        int[] rows = log.table().goodRows();
        return new Readings(
                RowPicker.pick(log.machines(), rows),
                RowPicker.pick(log.days(), rows),
                RowPicker.pick(log.meters(), rows),
                RowPicker.pick(log.table().numbers("operating_hours"), rows));
    }

    private void warnOfLookalikes() {
        List<String> pairs = new ArrayList<>(parts.lookalikes());
        if (!tables.containsKey("machines")) {
            pairs.addAll(machines.ids().lookalikes());
        }
        if (!pairs.isEmpty()) {
            context.notes()
                    .warn("Ids are text, so these count as different, though a spreadsheet may have dropped the zeros: "
                            + Words.list(pairs) + ".");
        }
    }
}
