package org.fieldready.app.internal.calculators;

import java.util.Arrays;
import java.util.List;
import org.fieldready.app.internal.command.Calculator;
import picocli.CommandLine.Command;

/** Every calculator by its name. */
public final class Calculators {
    public static final List<String> NAMES = List.of(
            "life", "demand", "policy", "stock", "stock-table", "exchange", "levels", "network", "crew", "sample-size");

    private Calculators() {}

    /** The arguments of the example in its help, starting with its name. */
    public static List<String> example(String name) {
        String line = String.join(
                " ", create(name).getClass().getAnnotation(Command.class).footer());
        return Arrays.stream(line.strip().split("\\s+")).skip(1).toList();
    }

    public static Calculator create(String name) {
        return switch (name) {
            case "life" -> new LifeCommand();
            case "demand" -> new DemandCommand();
            case "policy" -> new PolicyCommand();
            case "stock" -> new StockCommand();
            case "stock-table" -> new StockTableCommand();
            case "exchange" -> new ExchangeCommand();
            case "levels" -> new LevelsCommand();
            case "network" -> new NetworkCommand();
            case "crew" -> new CrewCommand();
            case "sample-size" -> new SampleSizeCommand();
            default -> throw new IllegalArgumentException("No calculator is named " + name);
        };
    }
}
