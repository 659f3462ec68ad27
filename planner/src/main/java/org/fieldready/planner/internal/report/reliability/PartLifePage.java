package org.fieldready.planner.internal.report.reliability;

import java.util.ArrayList;
import java.util.List;
import org.fieldready.models.internal.forecast.PartLife;
import org.fieldready.models.life.Estimate;
import org.fieldready.models.life.LifeEstimate;
import org.fieldready.planner.internal.fleet.Part;
import org.fieldready.planner.internal.report.phrases.Phrases;
import org.fieldready.planner.internal.steps.forecast.Basis;
import org.fieldready.planner.internal.steps.forecast.Estimates;
import org.fieldready.planner.internal.steps.forecast.PartEstimate;
import org.fieldready.planner.internal.steps.plan.Plan;
import org.fieldready.planner.internal.steps.reliability.ConsumptionIndex;
import org.fieldready.planner.internal.steps.reliability.FailurePatterns;
import org.fieldready.planner.internal.steps.reliability.LifeDifference;
import org.fieldready.planner.internal.steps.reliability.LifeSummary;
import org.fieldready.planner.internal.steps.reliability.PartReliability;
import org.fieldready.sheets.internal.document.Block;
import org.fieldready.sheets.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** One part's life: in a sentence for the list of parts, and with its plot and reasons for its page. */
final class PartLifePage {
    private final Part part;
    private final PartEstimate estimate;
    private final PartReliability record;
    private final FailurePatterns patterns;
    private final Phrases phrases;
    private final LifeWords words;
    private final boolean alone;

    PartLifePage(Plan plan, Phrases phrases, int index) {
        this.phrases = phrases.ofPart(index);
        part = plan.fleet().parts().get(index);
        estimate = plan.estimates().of(index);
        record = plan.reliability().parts().get(index);
        patterns = plan.reliability().patternsOf(index);
        words = new LifeWords(this.phrases.unit());
        alone = plan.fleet().parts().size() == 1;
    }

    /** Whether the repairs say anything of it. */
    boolean hasRecords() {
        return record.burden().pieces() > 0 || record.index() != null || estimate.life() != null;
    }

    String summary() {
        LifeEstimate.Fitted fit = record.ofNew().fit();
        if (fit != null) {
            return words.headline(fit);
        }
        if (!hasRecords()) {
            return "";
        }
        if (estimate.basis() == Basis.RATE_OF_MANY_PIECES) {
            return "No life: the label covers many pieces.";
        }
        return record.burden().pieces() == 0 ? "Has not failed yet." : "Too few known lives to say how long it lasts.";
    }

    List<Block> blocks() {
        LifeEstimate.Fitted fit = record.ofNew().fit();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading("Life"));
        blocks.add(new Block.Text(fit == null ? whyNoFit() + " " + assumedInstead() : fitted(fit)));
        if (patterns.weakShare() != null) {
            blocks.add(
                    new Block.Caution(
                            "Some pieces fail early. " + words.populations(patterns.weakShare())
                                    + " Counted so, 9 in 10 last past "
                                    + words.age(patterns.weakShare().b10().value())
                                    + ", which is nearer the truth than the one curve above. Look for a weak make or batch, faults in fitting, or a harder use."));
        } else if (record.misfit() != null) {
            blocks.add(new Block.Caution("One life curve does not fit. " + words.misfit(record.misfit())));
        }
        blocks.addAll(plot());
        List<String> findings = findings(fit);
        if (!findings.isEmpty()) {
            blocks.add(new Block.Bullets(findings));
        }
        blocks.addAll(kindsOfDamage());
        List<Block> statistics = statistics();
        if (!statistics.isEmpty()) {
            blocks.add(new Block.Fold("The statistics", statistics));
        }
        return blocks;
    }

    private String fitted(LifeEstimate.Fitted fit) {
        LifeSummary lives = record.ofNew();
        return words.headline(fit) + " That rests on " + Words.count(lives.failures(), "failure")
                + (lives.suspensions() > 0
                        ? " and " + Words.count(lives.suspensions(), "piece") + " that did not fail"
                        : "")
                + ", and could be " + words.range(fit.b10()) + ". "
                + (lives.failures() > Estimates.FEW_FAILURES
                        ? halfLife(fit)
                        : "So few failures give only a rough figure. " + assumedInstead());
    }

    private String halfLife(LifeEstimate.Fitted fit) {
        double median = fit.life().quantile(0.5);
        double[] ages = record.ofNew().plot().ages();
        boolean seen = ages.length > 0 && median <= 1.5 * ages[ages.length - 1];
        return seen ? "Half last past " + words.age(median) + "." : "Most outlast the records so far.";
    }

    private String whyNoFit() {
        long failures = record.ofNew().failures();
        if (estimate.basis() == Basis.RATE_OF_MANY_PIECES) {
            return "No life can be fitted: several pieces were replaced at one time on one machine, so the label covers"
                    + " many. Give the part its per_machine, and the repairs a position, to tell them apart.";
        }
        if (record.burden().pieces() == 0) {
            return "No life can be fitted, since no piece has failed yet.";
        }
        if (failures > 1) {
            return "No life can be fitted: its failures came at one age, or fix no curve for another reason.";
        }
        return "No life can be fitted: that takes two failures of new pieces of known age, and there "
                + (failures == 0 ? "is none." : "is one.")
                + (record.burden().pieces() > failures
                        ? " The other pieces that broke were repaired ones, of unknown age, or lost to outside causes."
                        : "");
    }

    private String assumedInstead() {
        PartLife life = estimate.life();
        if (life == null) {
            return "The plan uses "
                    + (estimate.basis() == Basis.CONSUMPTION ? "the stores' issues" : "its rate of replacement")
                    + " instead.";
        }
        return "The plan also draws on " + (alone ? "what is usual for machine parts" : "the fleet's other parts")
                + ", and assumes that 9 in 10 last past roughly "
                + words.age(life.posterior().centre().quantile(0.1)) + ", with a wide allowance for error.";
    }

    private List<Block> plot() {
        ProbabilityPlot plot =
                new ProbabilityPlot().add("New pieces", record.ofNew()).add("Repaired pieces", record.ofRepaired());
        if (patterns.weakShare() != null) {
            plot.assumed(
                    "With the weak share",
                    record.ofNew().plot(),
                    patterns.weakShare().life());
        }
        if (estimate.life() != null && record.ofNew().failures() <= Estimates.FEW_FAILURES) {
            plot.assumed(
                    "Assumed in the plan",
                    record.ofNew().plot(),
                    estimate.life().posterior().centre());
        }
        if (part.requiredLife() != null) {
            plot.mark("Required life", part.requiredLife());
        }
        return plot.chart("Share failed by each age: the steeper, the more it is wear", words);
    }

    private List<Block> kindsOfDamage() {
        if (patterns.kinds().isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        ProbabilityPlot plot = new ProbabilityPlot();
        patterns.kinds().forEach((kind, lives) -> {
            lines.add(Words.capital(kind) + " (" + Words.count(lives.failures(), "failure") + ")."
                    + (lives.fit() == null ? "" : " " + words.headline(lives.fit())));
            plot.add(kind, lives);
        });
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Text("Its kinds of damage come at different ages. If each were the only one:"),
                new Block.Bullets(lines)));
        blocks.addAll(plot.chart("Share failed by each kind of damage alone", words));
        return blocks;
    }

    private List<String> findings(LifeEstimate.@Nullable Fitted fit) {
        List<String> findings = new ArrayList<>();
        Double required = part.requiredLife();
        if (required != null) {
            findings.add("Required life " + Words.number(required) + " " + phrases.unit() + ": "
                    + FindingWords.requirement(record.requirement()) + "."
                    + (fit == null
                            ? ""
                            : " About " + Words.percent(fit.life().survival(required))
                                    + " of new pieces get that far, where 90 % should."));
        }
        Double requiredMean = part.requiredMeanLife();
        if (requiredMean != null) {
            findings.add("Required mean life " + Words.number(requiredMean) + " " + phrases.unit() + ": "
                    + FindingWords.requirement(record.meanRequirement()) + "."
                    + (fit == null
                            ? ""
                            : " New pieces last about " + words.age(fit.life().mean()) + " on average."));
        }
        record.comparisons().stream()
                .filter(LifeDifference::differs)
                .map(FindingWords::difference)
                .forEach(findings::add);
        findings.add(FindingWords.noDifference(record.comparisons()));
        ConsumptionIndex index = record.index();
        if (index != null && index.failure().pieces() + index.preventive().pieces() > 0) {
            findings.add("At the past rate, 100 machines use " + perHundred(index.failure()) + " for failures"
                    + (index.preventive().pieces() > 0
                            ? " and " + perHundred(index.preventive()) + " for preventive work"
                            : "")
                    + " in " + phrases.horizon() + ".");
        }
        findings.remove("");
        return findings;
    }

    private static String perHundred(ConsumptionIndex.Index index) {
        return Words.significant(100 * index.perMachine(), 2) + " (" + Words.significant(100 * index.perMachineLow(), 2)
                + " to " + Words.significant(100 * index.perMachineHigh(), 2) + ")";
    }

    private List<Block> statistics() {
        List<Block.Fact> facts = new ArrayList<>();
        addFit("New pieces", record.ofNew(), facts);
        addFit("Repaired pieces", record.ofRepaired(), facts);
        for (LifeDifference comparison : record.comparisons()) {
            facts.add(new Block.Fact(
                    "Test between " + FindingWords.between(comparison.between()),
                    LifeWords.chance(comparison.pValue())));
        }
        return facts.isEmpty() ? List.of() : List.of(new Block.Facts(facts));
    }

    private void addFit(String pieces, LifeSummary lives, List<Block.Fact> facts) {
        LifeEstimate.Fitted fit = lives.fit();
        if (fit != null) {
            String corrected = fit.correctedShape().isPresent()
                    ? ", bias-corrected " + Words.number(fit.correctedShape().getAsDouble())
                    : "";
            facts.add(new Block.Fact(
                    pieces + ", Weibull (95 % bounds)",
                    "shape " + bounded(fit.shape()) + corrected + "; scale " + bounded(fit.scale()) + ", B10 "
                            + bounded(fit.b10()) + ", mean "
                            + Words.significant(fit.life().mean(), 3) + " " + phrases.unit()));
        }
    }

    private static String bounded(Estimate estimate) {
        return Words.significant(estimate.value(), 3) + " ("
                + Words.significant(estimate.low().orElse(0), 3) + " to "
                + (estimate.high().isPresent()
                        ? Words.significant(estimate.high().getAsDouble(), 3)
                        : "no limit") + ")";
    }
}
