package org.fieldready.app.internal.calculators;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.app.internal.calculators.crew.CrewChoice;
import org.fieldready.app.internal.calculators.crew.CrewChoicePage;
import org.fieldready.app.internal.command.Calculator;
import org.fieldready.models.check.BadParameterException;
import org.fieldready.models.crew.MachineGroup;
import org.fieldready.models.internal.check.Require;
import org.fieldready.sheets.internal.document.Answer;
import org.fieldready.sheets.internal.problem.Notes;
import org.fieldready.sheets.internal.problem.ProblemException;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "crew",
        description = "Compare sizes of a repair crew, and find the best by cost or for a wanted availability.",
        footer = "  fieldready crew --machines 20 --mtbf 14 --repair-time 1.4 --downtime-cost 180 --mechanic-cost 38")
final class CrewCommand extends Calculator {
    @Option(names = "--machines", paramLabel = "N", description = "How many machines work side by side.")
    private @Nullable Integer machines;

    @Option(names = "--mtbf", paramLabel = "HOURS", description = "A machine's mean working time between two failures.")
    private @Nullable Double mtbf;

    @Option(
            names = "--repair-time",
            paramLabel = "HOURS",
            description = "The mean time that one mechanic needs for a repair.")
    private @Nullable Double repairTime;

    @Option(
            names = "--type",
            paramLabel = "NAME:N:MTBF:REPAIR",
            description =
                    "For mixed machines, in place of the three above: one type's name, number, hours between failures"
                            + " and hours for a repair, such as truck:6:40:1.5. A fifth figure is its own downtime cost. Give one for"
                            + " each type.")
    private List<String> types = new ArrayList<>();

    @Option(
            names = "--priority",
            paramLabel = "NAME",
            description = "The type that paces the chain and is repaired first. Default: all in order of arrival.")
    private @Nullable String priority;

    @Option(
            names = "--mechanics",
            paramLabel = "N",
            split = ",",
            description = "The crew sizes to compare, such as 1,2,3. Default: those that matter.")
    private List<Integer> mechanics = new ArrayList<>();

    @Option(
            names = "--downtime-cost",
            paramLabel = "MONEY",
            description = "The loss for each hour that a machine stands.")
    private @Nullable Double downtimeCost;

    @Option(
            names = "--mechanic-cost",
            paramLabel = "MONEY",
            description = "The cost of a mechanic for each hour on duty.")
    private @Nullable Double mechanicCost;

    @Option(
            names = "--availability",
            paramLabel = "SHARE",
            description = "The share of all machines that should be working, such as 0.9.")
    private @Nullable Double availability;

    @Override
    public Answer answer(Notes notes) {
        mechanics.forEach(size -> Require.positive("--mechanics", size));
        StockFlags.check("--availability", availability, Require::level);
        StockFlags.check("--downtime-cost", downtimeCost, Require::notNegative);
        StockFlags.check("--mechanic-cost", mechanicCost, Require::notNegative);
        List<CrewChoice.Type> all = types.isEmpty() ? List.of(onlyType()) : mixedTypes();
        long priced = all.stream().filter(type -> type.downtimeCost() != null).count();
        if (mechanicCost == null ? priced > 0 : priced < all.size()) {
            throw ProblemException.ofOptions(
                    "Add {}: costs need both {} and {}.",
                    mechanicCost == null ? "--mechanic-cost" : "--downtime-cost",
                    "--downtime-cost",
                    "--mechanic-cost");
        }
        List<String> names = all.stream().map(CrewChoice.Type::name).toList();
        if (priority != null && (types.isEmpty() || !names.contains(priority))) {
            throw ProblemException.ofOptions(
                    "{} must name a {}, but is \"" + priority + "\"."
                            + (types.isEmpty() ? "" : " The types are " + Words.list(names) + "."),
                    "--priority",
                    "--type");
        }
        CrewChoicePage page = new CrewChoicePage(CrewChoice.of(all, priority, mechanics, mechanicCost, availability));
        return new Answer(page::json, page::document);
    }

    private CrewChoice.Type onlyType() {
        if (machines == null || mtbf == null || repairTime == null) {
            throw ProblemException.ofOptions(
                    "{} is missing. Give {}, {} and {}, or a {} for each kind of machine.",
                    machines == null ? "--machines" : mtbf == null ? "--mtbf" : "--repair-time",
                    "--machines",
                    "--mtbf",
                    "--repair-time",
                    "--type");
        }
        return new CrewChoice.Type("", group(machines, mtbf, repairTime), downtimeCost);
    }

    /** Checks the three flags that {@code sample-size} has too. */
    static MachineGroup group(int machines, double mtbf, double repairTime) {
        Require.that(machines <= 10_000_000, "--machines", machines, "be at most 10,000,000");
        return new MachineGroup(
                Require.positive("--machines", machines), hours("--mtbf", mtbf), hours("--repair-time", repairTime));
    }

    private static double hours(String name, double hours) {
        Require.positive(name, hours);
        return Require.that(hours >= 1e-6 && hours <= 1e12, name, hours, "be from a millionth to a trillion");
    }

    private List<CrewChoice.Type> mixedTypes() {
        if (machines != null || mtbf != null || repairTime != null) {
            throw ProblemException.ofOptions(
                    "Give either {}, or {}, {} and {}, but not both.",
                    "--type",
                    "--machines",
                    "--mtbf",
                    "--repair-time");
        }
        List<CrewChoice.Type> all = types.stream().map(this::type).toList();
        if (all.stream().map(CrewChoice.Type::name).distinct().count() < all.size()) {
            throw ProblemException.ofOptions("Each {} needs a name of its own.", "--type");
        }
        return all;
    }

    private CrewChoice.Type type(String text) {
        String[] fields = text.split(":", -1);
        String start = "{} " + text + ": ";
        String form = start + "write NAME:N:MTBF:REPAIR with a whole N and decimal points, such as truck:6:40:1.5.";
        if (fields.length < 4 || fields.length > 5 || fields[0].isBlank()) {
            throw ProblemException.ofOptions(form, "--type");
        }
        try {
            MachineGroup group = new MachineGroup(
                    Require.positive("the number of machines", Integer.parseInt(fields[1].strip())),
                    hours("the mtbf", Double.parseDouble(fields[2])),
                    hours("the repair time", Double.parseDouble(fields[3])));
            Double cost = downtimeCost;
            if (fields.length == 5) {
                cost = Require.notNegative("the downtime cost", Double.parseDouble(fields[4]));
            }
            return new CrewChoice.Type(fields[0].strip(), group, cost);
        } catch (NumberFormatException notANumber) {
            throw ProblemException.ofOptions(form, "--type");
        } catch (BadParameterException outOfRange) {
            throw ProblemException.ofOptions(start + outOfRange.getMessage(), "--type");
        }
    }
}
