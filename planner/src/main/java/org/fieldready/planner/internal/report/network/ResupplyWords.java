package org.fieldready.planner.internal.report.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.network.SupplyTree;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.steps.stock.network.Goal;
import org.fieldready.planner.internal.steps.stock.network.PredictedService;
import org.fieldready.planner.internal.steps.stock.network.Resupply;
import org.fieldready.planner.internal.steps.stock.network.Supply;
import org.fieldready.sheets.internal.text.Words;

/** The sentences about resupply. Where no machines are known, they speak of pieces waited for, not of availability. */
final class ResupplyWords {
    private static final int NAMED_SITES = 2;

    private final Resupply resupply;
    private final Supply supply;
    private final String currency;
    private final boolean[] supplies;

    ResupplyWords(Resupply resupply) {
        this.resupply = resupply;
        supply = resupply.supply();
        currency = supply.fleet().settings().find(GeneralSettings.CURRENCY).orElse("");
        supplies = new boolean[supply.tree().size()];
        for (int site = 0; site < supplies.length; site++) {
            if (supply.tree().parent(site) != SupplyTree.NO_PARENT) {
                supplies[supply.tree().parent(site)] = true;
            }
        }
    }

    boolean showsAvailability() {
        return supply.machines() > 0 || resupply.goal().kind() == Goal.Kind.AVAILABILITY;
    }

    String money(double amount) {
        return Words.money(amount, currency);
    }

    String inMoney(String column) {
        return Words.inUnit(column, currency);
    }

    /** "95 % at each site". */
    String rule() {
        return Words.percent(supply.fleet().settings().get(GeneralSettings.SERVICE)) + " at each site";
    }

    /** With two digits of what is missing from 100 %, since the stocks compared often all lie above 99 %. */
    static String share(double share) {
        if (share >= 0.999_995) {
            return "over 99.999 %";
        }
        int decimals = Math.max(1, Math.min(3, (int) Math.ceil(-Math.log10(1 - share)) - 1));
        return BigDecimal.valueOf(100 * share)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                + " %";
    }

    /** Continues "… gives". */
    String outcome(PredictedService score) {
        return showsAvailability()
                ? share(score.availability()) + " parts availability"
                : "an average of " + Words.number(score.backorders()) + " pieces waited for";
    }

    String headline() {
        return "Keep stock worth " + money(resupply.planned().cost());
    }

    String promise() {
        return supply.machines() > 0
                ? "On average, " + share(resupply.planned().availability())
                        + " of the machines then have all the parts that they need."
                : service();
    }

    String service() {
        Double fillRate = resupply.planned().total().fillRate();
        Double waitDays = resupply.planned().total().waitDays();
        return fillRate == null || waitDays == null
                ? "No part has any demand."
                : "Of the pieces needed, " + share(fillRate)
                        + " are on the site's own shelf. The mean wait over all is " + duration(waitDays) + ".";
    }

    List<String> comparisons() {
        List<String> lines = new ArrayList<>();
        Resupply.Rival today = resupply.today();
        if (today != null) {
            lines.add(comparison("Today's stock is worth ", today));
        }
        lines.add(comparison("The usual rule, " + rule() + ", takes ", resupply.usualRule()));
        return lines;
    }

    private String comparison(String start, Resupply.Rival rival) {
        double cost = rival.score().cost();
        String facts = start + money(cost) + " and gives " + outcome(rival.score()) + ".";
        return rival.sameForCost() >= cost * (1 - 1e-9)
                ? facts
                : facts + " The same can be had for " + money(rival.sameForCost()) + ", "
                        + Words.significant(
                                100 * (1 - rival.sameForCost() / cost), rival.sameForCost() < cost / 20 ? 3 : 2)
                        + " % less.";
    }

    String goal() {
        double value = resupply.goal().value();
        return switch (resupply.goal().kind()) {
            case BUDGET -> "the least waiting that " + money(value) + " can buy";
            case BACKORDERS -> "at most " + Words.significant(value, 6) + " pieces waited for, at the least cost";
            case FILL_RATE -> share(value) + " of pieces from the site's own shelf, at the least cost";
            case AVAILABILITY -> share(value) + " parts availability, at the least cost";
            case USUAL_RULE -> "no more waiting than with " + rule() + ", at the least cost";
            case EVALUATE -> "none; this is the stock on hand and on order";
        };
    }

    String nearness() {
        double bound = resupply.lowerBound();
        if (resupply.optimal()) {
            return "No cheaper stock does as well.";
        }
        double gap = 1 - bound / resupply.planned().cost();
        return "No stock that does as well can cost less than " + money(bound < 100 ? bound : Math.floor(bound))
                + ", so at most " + (gap < 1e-4 ? "0.01" : Words.significant(100 * gap, 2)) + " % could be saved.";
    }

    String ruleMeans() {
        return "The usual rule gives every site enough of every part to have it on the shelf "
                + Words.percent(supply.fleet().settings().get(GeneralSettings.SERVICE))
                + " of the times it is asked for, whatever its price.";
    }

    String availabilityMeans() {
        return supply.machines() > 0
                ? "Parts availability is the share of the " + Words.count(supply.machines(), "machine")
                        + " that are waiting for no part. It leaves out the time of the repair itself."
                : "No machines are listed, so parts availability is the share of the time in which a site waits for no"
                        + " part. A machines table would make it the share of machines.";
    }

    /** "District store and 3 sites that use it"; empty where the part is kept nowhere. */
    String place(int part) {
        int[] levels = resupply.planned().stock().get(part);
        List<String> tops = new ArrayList<>();
        List<String> between = new ArrayList<>();
        List<String> ends = new ArrayList<>();
        for (int site = 0; site < levels.length; site++) {
            if (levels[site] > 0) {
                boolean top = supply.tree().parent(site) == SupplyTree.NO_PARENT;
                (!supplies[site] ? ends : top ? tops : between)
                        .add(supply.fleet().sites().get(site).id());
            }
        }
        List<String> places = new ArrayList<>(named(tops, "central stores"));
        places.addAll(named(between, "regional stores"));
        places.addAll(named(ends, "sites that use it"));
        return Words.list(places);
    }

    private static List<String> named(List<String> sites, String many) {
        return sites.size() <= NAMED_SITES ? sites : List.of(Words.whole(sites.size()) + " " + many);
    }

    private static String duration(double days) {
        double hours = 24 * days;
        if (hours < 1) {
            return "under an hour";
        }
        String amount = Words.significant(days < 2 ? hours : days, 2);
        return amount + (days >= 2 ? " days" : amount.equals("1") ? " hour" : " hours");
    }
}
