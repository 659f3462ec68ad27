package org.fieldready.planner.internal.report.stock;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.fieldready.models.internal.levels.DatedLevel;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.fleet.Site;
import org.fieldready.planner.internal.fleet.settings.GeneralSettings;
import org.fieldready.planner.internal.report.phrases.PartColumns;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.stock.SiteStock;
import org.fieldready.planner.internal.steps.stock.Sizing;
import org.fieldready.planner.internal.steps.stock.StockPlan;
import org.fieldready.planner.internal.steps.stock.Transfer;
import org.fieldready.sheets.internal.document.Columns;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The stock plan with its names, dates and prices, and what this fleet has to show. */
final class StockView {
    private static final DateTimeFormatter DAY_AND_MONTH = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

    final Plan plan;
    final StockPlan stock;
    final Phrases phrases;
    final double service;
    final List<SiteStock> lines;
    final List<SiteStock> ordered;
    final List<Transfer> transfers;
    final boolean severalSites;
    final boolean priced;
    final boolean holdsStock;
    final boolean split;
    final boolean hasLeadTimes;
    final boolean hasSuppliers;
    final boolean leastCost;
    /** Whether the stock is to last the horizon, with no reordering. */
    final boolean forSeason;
    /** Whether the service level sets every target, so that the plan can be told in its terms. */
    final boolean byService;

    private final @Nullable LocalDate asOf;
    private final Part[] parts;
    private final String[] sites;

    StockView(Plan plan) {
        this.plan = plan;
        parts = plan.fleet().parts().toArray(Part[]::new);
        sites = plan.fleet().sites().stream().map(Site::id).toArray(String[]::new);
        stock = plan.stock();
        phrases = Phrases.of(plan.usage());
        service = plan.fleet().settings().get(GeneralSettings.SERVICE);
        lines = stock.lines();
        ordered = lines.stream().filter(line -> line.order() > 0).toList();
        transfers = stock.transfers();
        severalSites = plan.fleet().sites().size() > 1;

        priced = plan.fleet().parts().stream().anyMatch(part -> part.price() != null);
        holdsStock = !plan.fleet().stock().isEmpty();
        leastCost = plan.leastCost().isPresent();
        forSeason =
                !leastCost && plan.resupply().isEmpty() && plan.serviceLevels().isEmpty();
        hasSuppliers =
                plan.fleet().parts().stream().anyMatch(part -> !part.supplier().isEmpty());
        split = forSeason
                && ordered.stream()
                        .anyMatch(line -> line.deliveries()
                                        .get(line.deliveries().size() - 1)
                                        .number()
                                > 1);
        hasLeadTimes = leastCost
                || plan.serviceLevels().isPresent()
                || plan.fleet().parts().stream().anyMatch(part -> part.leadTimeDays() != null);
        byService = stock.parts().stream()
                .noneMatch(part -> part.sizing() == Sizing.MATERIAL || part.sizing() == Sizing.COST);
        asOf = plan.usage().asOf().orElse(null);
    }

    Part part(int index) {
        return parts[index];
    }

    String site(int index) {
        return sites[index];
    }

    <T> UnaryOperator<Columns<T>> siteColumn(ToIntFunction<T> site) {
        return columns ->
                columns.text("Site", row -> site(site.applyAsInt(row))).onlyIf(severalSites);
    }

    <T> UnaryOperator<Columns<T>> partColumns(ToIntFunction<T> part) {
        return PartColumns.of(plan.fleet(), part);
    }

    String supplier(int part) {
        return part(part).supplier().isEmpty() ? "none named" : part(part).supplier();
    }

    /** Null where the part has no price. */
    @Nullable
    Double value(int part, double pieces) {
        Double price = part(part).price();
        return price == null ? null : price * pieces;
    }

    double valueOrZero(int part, double pieces) {
        Double price = part(part).price();
        return price == null ? 0 : price * pieces;
    }

    /** Null where the records have no dates. */
    @Nullable
    LocalDate date(int day) {
        return asOf == null ? null : asOf.plusDays(day);
    }

    /** A cell of the kind {@link #dayKind}. */
    Object day(int day) {
        return asOf == null ? "day " + day : asOf.plusDays(day);
    }

    /** "10 June": a level comes round every year. */
    String dayOfYear(DatedLevel level) {
        LocalDate date = date(level.fromDay() + 1);
        return date == null ? "day " + (level.fromDay() + 1) : DAY_AND_MONTH.format(date);
    }

    Table.Kind dayKind() {
        return asOf == null ? Table.Kind.TEXT : Table.Kind.DATE;
    }

    /** Whether the wait for the first delivery alone is a greater risk than the service level allows. */
    boolean isUrgent(SiteStock line) {
        return holdsStock && line.earlyRisk() > 1 - service;
    }

    boolean keepsPromise(double chance) {
        return chance >= service - 1e-9;
    }

    /** "19 seasons in 20" where the service level is asked for and met, and else the true chance. */
    String enough(double chance) {
        return byService && keepsPromise(chance)
                ? Phrases.seasons(service)
                : "in " + Words.percent(chance) + " of seasons";
    }

    /** " for 1,200 EUR", or nothing where no price is known. */
    String forMoney(double amount) {
        return amount > 0 ? " for " + phrases.money(amount) : "";
    }
}
