package org.fieldready.planner.internal.usage;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.fieldready.models.internal.stock.MonthlyPattern;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Grouping;
import org.fieldready.sheets.internal.cells.Absent;

/**
 * When in the year each type of machine works. The dates of its stops give a first picture, since a machine fails only
 * while it works. Its readings and other dated meters overrule that wherever they tell more. Months count from 0.
 */
public final class WorkYear {
    /** What the dates can show. */
    public enum Evidence {
        /** About a year or more: the seasons. */
        SEASONS,
        /** Less: only the pace of work. */
        PACE,
        NONE
    }

    private static final int MONTHS = MonthlyPattern.MONTHS;
    private static final int LEAST_DAYS = 7;

    /** Older records may show another way of working. */
    private static final int REMEMBERED_DAYS = 3653;

    private final Fleet fleet;
    private final TypeCodes types;
    private final Evidence evidence;
    private final int firstDay;
    private final int today;
    private final MonthIndex months;
    private final MonthlyPattern ofFleet;
    private final MonthlyPattern[] ofType;
    /** Each type's rates, summed over the days of a year. */
    private final double[] wholeYear;

    private final double[] machineDays;
    private final double workingDays;

    WorkYear(Fleet fleet, TypeCodes types, MeterTracks tracks, Stops stops, int today) {
        this.fleet = fleet;
        this.types = types;
        this.today = today;
        RecordedDays recorded =
                RecordedDays.of(fleet.repairs().day(), fleet.readings().day());
        firstDay = recorded.first();
        int span = recorded.any() ? recorded.last() - firstDay : 0;
        int from = recorded.any() ? Math.max(firstDay, today - REMEMBERED_DAYS) : 0;
        months =
                span >= MonthIndex.NEARLY_A_YEAR ? new MonthIndex(from, MonthIndex.endOfMonth(today)) : MonthIndex.NONE;
        boolean dated = isMostlyDated();
        boolean byMonth = isDatedByMonth();
        Grouping byType = Grouping.of(types.ofMachine(), types.size());
        int[] all = IntStream.range(0, fleet.machines().size()).toArray();
        machineDays = machineDays(all, byMonth);
        ofFleet = MonthlyPattern.EVEN.refinedBy(stopsByMonth(stops, all, byMonth), machineDays);
        ofType = new MonthlyPattern[types.size()];
        boolean[] metered = new boolean[types.size()];
        Arrays.parallelSetAll(ofType, type -> {
            int[] machines = byType.rows(type);
            // A meter that counts days runs whether the machine works or not.
            MeterSeasons meters =
                    new MeterSeasons(tracks, types.clocks().get(type).inDays() ? new int[0] : machines, months);
            metered[type] = meters.tell();
            return meters.refine(
                    ofFleet.refinedBy(stopsByMonth(stops, machines, byMonth), machineDays(machines, byMonth)));
        });
        wholeYear = Arrays.stream(ofType).mapToDouble(WorkYear::sumOverYear).toArray();
        boolean shown = months.size() > 0
                && (dated || IntStream.range(0, metered.length).anyMatch(type -> metered[type]));
        evidence = shown ? Evidence.SEASONS : span >= LEAST_DAYS ? Evidence.PACE : Evidence.NONE;
        workingDays = evidence == Evidence.NONE ? 1 : WorkingDays.share(fleet, stops, from, today);
    }

    public Evidence evidence() {
        return evidence;
    }

    /** The type's work on a day of each month, against its mean over the year. */
    public MonthlyPattern pattern(int type) {
        return ofType[type];
    }

    /** The seasons of some rows of the repairs: those of their machines' types, unless their own dates say otherwise. */
    public MonthlyPattern patternOf(int[] rows) {
        double[] byType = new double[ofType.length];
        for (int row : rows) {
            byType[types.ofMachine()[fleet.repairs().machine()[row]]]++;
        }
        return MonthlyPattern.mixed(ofType, byType, ofFleet)
                .refinedBy(months.count(fleet.repairs().day(), rows), machineDays);
    }

    /** The share of a year's work that the type does in a month. The twelve add up to 1. */
    public double share(int type, Month month) {
        return ofType[type].rate(month.getValue() - 1) * month.length(false) / wholeYear[type];
    }

    /** The machine's work after one epoch day and up to another, in days at its mean pace over the year. */
    double daysOfWork(int machine, int after, int upTo) {
        int type = types.ofMachine()[machine];
        if (ofType[type].isEven()) {
            return Math.max(0, upTo - after);
        }
        double work = 0;
        LocalDate first = LocalDate.ofEpochDay(after + 1L);
        YearMonth month = YearMonth.of(first.getYear(), first.getMonthValue());
        int start = after + 2 - first.getDayOfMonth();
        while (Math.max(start, after + 1) <= upTo) {
            int next = start + month.lengthOfMonth();
            work += ofType[type].rate(month.getMonthValue() - 1)
                    * (Math.min(upTo + 1, next) - Math.max(after + 1, start));
            start = next;
            month = month.plusMonths(1);
        }
        return work * UsageRates.YEAR / wholeYear[type];
    }

    /** The share of a month's days on which a site works: 5/7 where weekends are free. */
    public double workingDays() {
        return workingDays;
    }

    /** The share of the year's days that the type would need, working always as hard as it mostly does. */
    double shareOfYear(int type) {
        return workingDays
                * MONTHS
                / IntStream.range(0, MONTHS)
                        .mapToDouble(month -> Math.pow(ofType[type].rate(month), 2))
                        .sum();
    }

    /** The days that the machine's records cover. */
    public int daysOnRecord(int machine) {
        return Math.max(0, until(machine) - since(machine) + 1);
    }

    private int since(int machine) {
        LocalDate start = fleet.machines().get(machine).startDate();
        return start == null ? firstDay : (int) start.toEpochDay();
    }

    /** The last epoch day of its records. */
    int until(int machine) {
        LocalDate end = fleet.machines().get(machine).endDate();
        return end == null ? today : (int) Math.min(today, end.toEpochDay());
    }

    private static double sumOverYear(MonthlyPattern pattern) {
        return Arrays.stream(Month.values())
                .mapToDouble(month -> pattern.rate(month.getValue() - 1) * month.length(false))
                .sum();
    }

    private double[] machineDays(int[] machines, boolean byMonth) {
        double[] joining = new double[months.size() + 1];
        for (int at = 0; at < machines.length && months.size() > 0; at++) {
            int first = Math.max(months.first(), since(machines[at]));
            int last = lastCounted(machines[at], byMonth);
            if (first <= last) {
                joining[first - months.first()]++;
                joining[last - months.first() + 1]--;
            }
        }
        return months.totals(joining);
    }

    private double[] stopsByMonth(Stops stops, int[] machines, boolean byMonth) {
        double[] counts = new double[MONTHS];
        for (int at = 0; at < machines.length && months.size() > 0; at++) {
            int first = Math.max(months.first(), since(machines[at]));
            int last = lastCounted(machines[at], byMonth);
            for (int day : stops.days(machines[at])) {
                if (day >= first && day <= last) {
                    counts[months.of(day)]++;
                }
            }
        }
        return counts;
    }

    private int lastCounted(int machine, boolean byMonth) {
        return byMonth ? MonthIndex.endOfMonth(until(machine)) : until(machine);
    }

    private boolean isMostlyDated() {
        int dated = 0;
        for (int day : fleet.repairs().day()) {
            dated += day == Absent.DAY ? 0 : 1;
        }
        return 2L * dated > fleet.repairs().size();
    }

    /** Where each repair bears its month's first day, the last such day stands for a whole month's stops. */
    private boolean isDatedByMonth() {
        return Arrays.stream(fleet.repairs().day())
                .allMatch(day -> day == Absent.DAY || day == MonthIndex.startOfMonth(day));
    }
}
