package org.fieldready.app.internal.calculators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fieldready.models.stock.AbcClass;
import org.fieldready.models.stock.ExchangeFund;
import org.fieldready.models.stock.ExchangeFund.WholeUnits;
import org.jspecify.annotations.Nullable;

/** The {@code levels} command's result, which is also its JSON. */
record LevelsResult(
        String best,
        String bestInWholeUnits,
        double unitLife,
        double costRatio,
        AbcClass abcClass,
        List<Integer> sensibleTurnaround,
        List<Level> levels,
        @Nullable LastStep lastStep) {

    /** {@code wholeUnits} has the fund rounded down and up at each point, and the cheapest whole number. */
    record Level(
            String name,
            int points,
            double meanWait,
            double stock,
            double perPoint,
            double norm,
            double cost,
            List<Row> table,
            List<WholeUnits> wholeUnits) {

        WholeUnits cheapestWhole() {
            return wholeUnits.stream()
                    .min(Comparator.comparingDouble(WholeUnits::cost))
                    .orElseThrow();
        }
    }

    record Row(double meanWait, double safetyFactor, double stock, double norm, double cost) {}

    record Requests(
            List<Double> shares,
            double reserveShare,
            @Nullable Double relativeWait) {}

    record LastStep(double stock, @Nullable String reserveLevel, double reserve, double total, double norm) {}

    static LevelsResult of(
            ExchangeFund fund, Map<String, ExchangeFund.Level> given, List<Double> waits, @Nullable Requests requests) {
        List<Level> levels = new ArrayList<>();
        given.forEach((name, level) -> levels.add(level(fund, name, level, waits)));
        Level best =
                levels.stream().min(Comparator.comparingDouble(Level::cost)).orElseThrow();
        Level bestWhole = levels.stream()
                .min(Comparator.comparingDouble(level -> level.cheapestWhole().cost()))
                .orElseThrow();
        AbcClass abc = AbcClass.of(fund.costRatio());
        return new LevelsResult(
                best.name,
                bestWhole.name,
                fund.unitLife(),
                fund.costRatio(),
                abc,
                List.of(abc.shortestTurnaround(), abc.longestTurnaround()),
                levels,
                requests == null ? null : lastStep(fund, given, levels.indexOf(best), requests));
    }

    Level named(String name) {
        return levels.stream()
                .filter(level -> level.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Level level(ExchangeFund fund, String name, ExchangeFund.Level level, List<Double> waits) {
        ExchangeFund.Fund best = fund.best(level);
        double perPoint = best.stock() / level.points();
        List<WholeUnits> whole = IntStream.of(
                        (int) Math.floor(perPoint),
                        (int) Math.ceil(perPoint),
                        fund.bestInWholeUnits(level).perPoint())
                .sorted()
                .distinct()
                .boxed()
                .flatMap(units -> fund.inWholeUnits(level, units).stream())
                .toList();
        List<Row> table = waits.stream()
                .map(wait -> fund.at(level, wait))
                .map(at -> new Row(at.meanWait(), at.safetyFactor(), at.stock(), at.per100Machines(), at.cost()))
                .toList();
        return new Level(
                name,
                level.points(),
                best.meanWait(),
                best.stock(),
                perPoint,
                best.per100Machines(),
                best.cost(),
                table,
                whole);
    }

    private static LastStep lastStep(
            ExchangeFund fund, Map<String, ExchangeFund.Level> given, int best, Requests requests) {
        Double relativeWait = requests.relativeWait;
        List<Double> stocks = given.values().stream()
                .map(level ->
                        relativeWait == null ? fund.best(level) : fund.at(level, relativeWait * level.turnaround()))
                .map(ExchangeFund.Fund::stock)
                .toList();
        double stock = ExchangeFund.forRequests(stocks.get(best), requests.shares.get(best), 1);
        int upper = best + 1;
        boolean hasUpper = upper < stocks.size();
        double reserve = hasUpper
                ? ExchangeFund.forRequests(stocks.get(upper), requests.shares.get(upper), requests.reserveShare)
                : 0;
        return new LastStep(
                stock,
                hasUpper ? List.copyOf(given.keySet()).get(upper) : null,
                reserve,
                stock + reserve,
                100 * (stock + reserve) / fund.machines());
    }
}
