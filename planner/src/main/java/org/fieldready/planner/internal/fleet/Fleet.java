package org.fieldready.planner.internal.fleet;

import java.util.List;
import org.fieldready.planner.internal.fleet.settings.Settings;
import org.fieldready.planner.internal.fleet.shelf.Ledger;

/**
 * All input tables, read and checked.
 *
 * @param machines those of the machines table, or else every machine that the records name
 * @param parts every part that any table names
 * @param sites never empty. Machines, stock and consumption with no site belong to the one named {@link Site#DEFAULT},
 *     or to the only site there is. Parents form a forest.
 * @param stock the shelves as the ledger leaves them
 * @param hasMachinesTable false where the machines are known only through their repairs
 */
public record Fleet(
        Settings settings,
        List<Machine> machines,
        List<Part> parts,
        List<Site> sites,
        Repairs repairs,
        Readings readings,
        Consumption consumption,
        List<StockLine> stock,
        List<Rate> rates,
        boolean hasMachinesTable,
        Ledger ledger) {

    public Fleet withMachines(List<Machine> changed) {
        return with(settings, changed, stock);
    }

    public Fleet withStock(List<StockLine> changed) {
        return with(settings, machines, changed);
    }

    public Fleet withSettings(Settings changed) {
        return with(changed, machines, stock);
    }

    private Fleet with(Settings given, List<Machine> all, List<StockLine> held) {
        return new Fleet(
                given, all, parts, sites, repairs, readings, consumption, held, rates, hasMachinesTable, ledger);
    }
}
