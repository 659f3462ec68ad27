package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fieldready.planner.internal.fleet.Fleet;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.DamageRecords;
import org.fieldready.planner.internal.steps.reliability.Pareto;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.document.Chart;
import org.fieldready.sheets.internal.document.Report;
import org.fieldready.sheets.internal.document.Table;
import org.fieldready.sheets.internal.text.Words;

/** Causes and kinds of damage as Pareto charts, each with the records behind it. */
final class Causes {
    private static final int RECORDS_A_CATEGORY = 100;
    private static final int ASSEMBLIES_WITH_CHARTS = 20;
    /** The records on all parts' pages together. */
    private static final int RECORDS_ON_PAGES = 15_000;
    /** With more parts than this, their pages give the counts in words alone. */
    private static final int PARTS_WITH_CHARTS = 500;

    private final Fleet fleet;
    private final DamageRecords damage;
    private final RecordLists lists;
    private final List<Topic> topics;

    private record Topic(String one, String many, Pareto pareto) {}

    Causes(Plan plan, Phrases phrases) {
        fleet = plan.fleet();
        damage = plan.reliability().damage();
        lists = new RecordLists(fleet, damage, phrases);
        topics = Stream.of(
                        new Topic("Cause", "Causes", damage.causes()),
                        new Topic("Kind of damage", "Kinds of damage", damage.kinds()))
                .filter(topic -> !topic.pareto.isEmpty())
                .toList();
    }

    List<Report.Section> sections() {
        List<Block> blocks = new ArrayList<>();
        for (Topic topic : topics) {
            Pareto pareto = topic.pareto;
            int all = Arrays.stream(pareto.total()).sum();
            blocks.add(new Block.Heading(topic.many));
            blocks.add(
                    new Block.Text(
                            "The commonest is \"" + pareto.categories().get(0) + "\": "
                                    + Words.whole(pareto.total()[0]) + " of the " + Words.count(all, "repair")
                                    + " that name one. Open a line below for its machines and dates; each part's page has its own counts."));
            blocks.add(chart(topic.many + " in the whole fleet", pareto.ranked(pareto.total())));
            if (!pareto.ofAssembly().keySet().equals(Set.of(""))) {
                blocks.add(byAssembly(topic));
            }
            for (int category = 0; category < pareto.categories().size(); category++) {
                int wanted = category;
                blocks.add(lists.fold(
                        Words.capital(pareto.categories().get(category)),
                        damage.latest(row -> pareto.categoryOf(row) == wanted, RECORDS_A_CATEGORY),
                        pareto.total()[category],
                        true));
            }
        }
        blocks.addAll(assemblies());
        return blocks.isEmpty() ? List.of() : List.of(new Report.Section("causes", "Why and how parts fail", blocks));
    }

    /** A fold with charts and records for each of the assemblies that have the most records. */
    private List<Block> assemblies() {
        Map<String, Integer> counts = damage.ofAssemblies();
        List<Block> blocks = new ArrayList<>();
        if (!counts.isEmpty()) {
            blocks.add(new Block.Heading(
                    counts.size() > ASSEMBLIES_WITH_CHARTS
                            ? "The " + ASSEMBLIES_WITH_CHARTS + " assemblies with the most records"
                            : "Each assembly"));
        }
        counts.entrySet().stream()
                .sorted(Comparator.comparingInt(assembly -> -assembly.getValue()))
                .limit(ASSEMBLIES_WITH_CHARTS)
                .forEach(assembly -> blocks.add(aboutAssembly(assembly.getKey(), assembly.getValue())));
        return blocks;
    }

    private Block aboutAssembly(String name, int count) {
        int[] rows = damage.latest(row -> DamageRecords.assembly(fleet, row).equals(name), RECORDS_A_CATEGORY);
        Block.Fold records = lists.fold(name, rows, count, true);
        List<Block> blocks = new ArrayList<>();
        for (Topic topic : topics) {
            int[] counts = topic.pareto.ofAssembly().get(name);
            if (counts != null) {
                blocks.add(chart(topic.many, topic.pareto.ranked(counts)));
            }
        }
        blocks.addAll(records.blocks());
        return new Block.Fold(records.summary(), blocks);
    }

    List<Block> aboutPart(int part) {
        if (damage.size(part) == 0) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading("Why and how it fails")));
        for (Topic topic : topics) {
            Map<String, Integer> ranked = topic.pareto.ranked(topic.pareto.ofPart(part));
            if (!ranked.isEmpty()) {
                blocks.add(new Block.Text(topic.many + ": "
                        + ranked.entrySet().stream()
                                .map(count -> count.getKey() + " " + Words.whole(count.getValue()))
                                .collect(Collectors.joining(", "))
                        + "."));
            }
            if (ranked.size() > 1 && fleet.parts().size() <= PARTS_WITH_CHARTS) {
                blocks.add(chart(topic.many, ranked));
            }
        }
        int most = Math.max(3, RECORDS_ON_PAGES / fleet.parts().size());
        blocks.add(lists.fold("Machines and dates", damage.latestOfPart(part, most), damage.size(part), false));
        return blocks;
    }

    List<Table> sheets() {
        List<Table> sheets = new ArrayList<>();
        for (Topic topic : topics) {
            Table.Builder table =
                    Table.titled(topic.many).column("Part", Table.Kind.PART).column("Assembly", Table.Kind.TEXT);
            topic.pareto.categories().forEach(category -> table.column(category, Table.Kind.COUNT));
            for (int part = 0; part < fleet.parts().size(); part++) {
                if (damage.size(part) > 0) {
                    Part named = fleet.parts().get(part);
                    table.row(cells(topic.pareto.ofPart(part), named.id(), named.assembly()));
                }
            }
            sheets.add(table.build());
        }
        if (damage.size() > 0) {
            sheets.add(lists.sheet());
        }
        return sheets;
    }

    private static Chart chart(String title, Map<String, Integer> ranked) {
        double all = ranked.values().stream().mapToDouble(count -> count).sum();
        double[] places = IntStream.range(0, ranked.size()).asDoubleStream().toArray();
        double[] shares =
                ranked.values().stream().mapToDouble(count -> count / all).toArray();
        double[] running = shares.clone();
        for (int at = 1; at < running.length; at++) {
            running[at] = Math.min(1, running[at] + running[at - 1]);
        }
        return new Chart(
                title,
                new Chart.Axis("", Chart.Scale.CATEGORY, List.copyOf(ranked.keySet())),
                new Chart.Axis("Share of the repairs", Chart.Scale.PERCENT),
                List.of(
                        new Chart.Series("Share", Chart.Style.BARS, places, shares),
                        new Chart.Series("Running total", Chart.Style.LINE, places, running)));
    }

    private static Table byAssembly(Topic topic) {
        Table.Builder table = Table.titled(topic.many + " by assembly")
                .column("Assembly", Table.Kind.TEXT)
                .column("All", Table.Kind.COUNT);
        topic.pareto.categories().forEach(category -> table.column(Words.capital(category), Table.Kind.COUNT));
        topic.pareto.ofAssembly().entrySet().stream()
                .sorted(Comparator.comparingInt(
                        assembly -> -Arrays.stream(assembly.getValue()).sum()))
                .forEach(assembly -> table.row(cells(
                        assembly.getValue(),
                        assembly.getKey().isEmpty() ? "(none given)" : assembly.getKey(),
                        Arrays.stream(assembly.getValue()).sum())));
        return table.build();
    }

    private static Object[] cells(int[] counts, Object... leading) {
        return Stream.concat(Arrays.stream(leading), Arrays.stream(counts).boxed())
                .toArray();
    }
}
