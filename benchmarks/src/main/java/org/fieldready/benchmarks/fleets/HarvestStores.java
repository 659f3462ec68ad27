package org.fieldready.benchmarks.fleets;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The example's stores: the tables {@code consumption}, {@code rates} and {@code stock}. */
final class HarvestStores {

    /** Issued in batches, with no machine logged. {@code issuesPerYear} is for one farm. */
    private record Consumable(String part, Season season, double issuesPerYear, double usualBatch) {}

    /** A part at a site. */
    private record Shelf(String site, String part) {}

    private static final List<Consumable> CONSUMABLES = List.of(
            new Consumable("ST-4010", Season.SPRING_TO_AUTUMN, 5, 4),
            new Consumable("ST-4020", Season.HARVEST, 2.5, 3),
            new Consumable("ST-4030", Season.SPRING_TO_AUTUMN, 6, 14),
            new Consumable("ST-4040", Season.SPRING_TO_AUTUMN, 2, 12));

    /** Bought for 2026, so its demand is known from the supplier and not from records. */
    private static final String NEW_PART = "EL-3160";

    private static final List<Double> NEW_PART_PER_YEAR = List.of(0.8, 0.6, 0.6, 0.4, 0.4);
    private static final String OVERSTOCKED_FARM = Harvest.FARMS.get(3);
    private static final Set<String> OVERSTOCKED = Set.of("HD-1020", "CL-1330", "GR-1410", "AX-2120", "EN-3020");

    private final Draws draws;
    private final Map<Shelf, Integer> usedLastYear = new HashMap<>();

    private HarvestStores(Draws draws) {
        this.draws = draws;
    }

    static void write(Path folder, Draws draws, List<HarvestPart> parts, List<HarvestRepair> repairs)
            throws IOException {
        HarvestStores stores = new HarvestStores(draws);
        for (HarvestRepair repair : repairs) {
            HarvestRepair.Fitting fitting = repair.fitting();
            if (fitting != null) {
                Shelf shelf = new Shelf(repair.machine().site(), fitting.part().id());
                stores.use(shelf, repair.date().getYear(), fitting.part().quantity());
            }
        }
        stores.writeConsumption(folder);
        stores.writeStock(folder, parts);
        try (Csv table = new Csv(folder, "rates", "site,part,per_year")) {
            for (int farm = 0; farm < Harvest.FARMS.size(); farm++) {
                table.row(Harvest.FARMS.get(farm), NEW_PART, NEW_PART_PER_YEAR.get(farm));
            }
        }
    }

    private void use(Shelf shelf, int year, int quantity) {
        if (year == Harvest.AS_OF.getYear()) {
            usedLastYear.merge(shelf, quantity, Integer::sum);
        }
    }

    private void writeConsumption(Path folder) throws IOException {
        YearMonth last = YearMonth.from(Harvest.AS_OF);
        try (Csv table = new Csv(folder, "consumption", "part,date,quantity,site")) {
            for (YearMonth month = Harvest.FIRST_MONTH; !month.isAfter(last); month = month.plusMonths(1)) {
                for (Consumable consumable : CONSUMABLES) {
                    writeIssues(table, consumable, month);
                }
            }
        }
    }

    private void writeIssues(Csv table, Consumable consumable, YearMonth month) {
        // A fifth of the issues fall evenly over the year, for the winter's servicing.
        double share = 0.8 * consumable.season().share(month.getMonth()) + 0.2 / 12;
        for (String farm : Harvest.FARMS) {
            if (draws.chance(consumable.issuesPerYear() * share)) {
                int quantity = (int) Math.ceil(draws.around(consumable.usualBatch(), 0.6));
                table.row(consumable.part(), month.atDay(draws.whole(1, 28)), quantity, farm);
                use(new Shelf(farm, consumable.part()), month.getYear(), quantity);
            }
        }
    }

    /** The farms hold a part of last year's use, and the district store a reserve for them all. */
    private void writeStock(Path folder, List<HarvestPart> parts) throws IOException {
        try (Csv table = new Csv(folder, "stock", "part,site,on_hand,on_order")) {
            for (HarvestPart part : parts) {
                int usedByAll = 0;
                for (String farm : Harvest.FARMS) {
                    int used = usedLastYear.getOrDefault(new Shelf(farm, part.id()), 0);
                    usedByAll += used;
                    boolean surplus = farm.equals(OVERSTOCKED_FARM) && OVERSTOCKED.contains(part.id());
                    long onHand = surplus ? 3L * used + 14 : Math.round(used * draws.between(0.1, 0.9));
                    if (onHand > 0) {
                        table.row(part.id(), farm, onHand, 0);
                    }
                }
                long reserve = Math.round(usedByAll * draws.between(0.05, 0.3));
                double onOrder = usedByAll > 5 && draws.chance(0.25) ? 2 * part.number("pack_size") : 0;
                table.row(part.id(), Harvest.DISTRICT, reserve, onOrder);
            }
        }
    }
}
