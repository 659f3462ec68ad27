package org.fieldready.models.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fieldready.models.life.Weibull;
import org.jspecify.annotations.Nullable;

/** All that the records say about how one part's pieces come to be replaced. */
public final class PartLife {
    /** A change is reported from this chance on. */
    private static final double SURE = 0.98;

    /** The highest chance that a rare part has been lucky, and by how many standard errors. Both were set on generated fleets. */
    private static final double LUCKY = 0.4;

    private static final double LUCK = 2.5;

    private final FleetPrior prior;
    private final List<Candidate> candidates;
    private final FailureModel model;
    private final @Nullable Weibull preventive;
    private final double outsideRate;
    private final double repairedShare;
    private final double countVariance;

    /**
     * One account of the part's failures, and the chance that it holds.
     *
     * @param factor on the hazard to come
     */
    public record Candidate(FailureModel model, double factor, double chance) {
        /** Of a piece that was fitted, or will be, at this reading of its machine's clock. */
        public PieceWear wear(int machine, double fitted, boolean repaired) {
            return model.wear(machine, fitted, repaired).times(factor);
        }
    }

    /** Pieces fitted in the last so many months last this share of what earlier ones did. */
    public record RecentChange(int months, double lifeShare) {}

    public static PartLife estimate(PartExposure service, FleetPrior prior) {
        return new PartLife(service, prior);
    }

    private PartLife(PartExposure service, FleetPrior prior) {
        this.prior = prior;
        PlainFit plain = PlainFit.of(service, prior);
        candidates = withLuck(
                prior.changes().accounts(new ChangeEvidence(plain, prior)).stream()
                        .map(account ->
                                new Candidate(plain.modelUnder(account.virtualAge(), prior), 1, account.chance()))
                        .toList(),
                prior.life());
        model = candidates.get(0).model();
        Lifetimes aged = plain.aged();
        double planned = service.pieces(Ending.PREVENTIVE);
        double outside = service.pieces(Ending.OUTSIDE_CAUSE);
        preventive = planned == 0 ? null : preventiveAge(aged, service);
        // A gamma prior of half an accident's weight, with the fleet's rate as its mean.
        double priorUse = prior.outsideRate() > 0 ? 0.5 / prior.outsideRate() : 0;
        outsideRate =
                outside == 0 && priorUse == 0 ? 0 : (outside + 0.5) / Math.max(service.exposure() + priorUse, 1e-300);
        repairedShare = repairedShare(aged);
        double all = planned + outside + service.pieces(Ending.FAILURE);
        // Preventive work that keeps closely to one age has little error of its own.
        double regularity = preventive == null ? 1 : Math.max(1, preventive.shape());
        countVariance = all == 0 ? 0 : service.clump() * (planned / regularity + outside) / (all * all);
    }

    /** The accounts that a forecast mixes. Decisions on single pieces go by the first, as the methods below do. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** The failure life of an original piece on an average machine. */
    public LifePosterior posterior() {
        return model.posterior();
    }

    /** Of a piece that was fitted, or will be, at this reading of its machine's clock. */
    public PieceWear wear(int machine, double fitted, boolean repaired) {
        return model.wear(machine, fitted, repaired);
    }

    /** The clock at which a piece of this age was fitted. One of no age is taken as yet to come, halfway through the horizon. */
    public double fittedAt(int machine, double age) {
        return age > 0 ? prior.machines().end()[machine] - age : prior.midHorizon(machine);
    }

    /** Of a new piece that this machine gets within the horizon. */
    public PieceWear wearOfNext(int machine) {
        return wear(machine, prior.midHorizon(machine), false);
    }

    /** The same for these machines, in a few kinds. Empty where none has any weight. */
    public List<NextPieces> nextPieces(int[] machines, IntToDoubleFunction weightOfMachine) {
        Successors kinds = new Successors(model::wear, model.centre(), 0.2);
        double total = 0;
        for (int machine : machines) {
            double weight = weightOfMachine.applyAsDouble(machine);
            if (weight > 0) {
                kinds.add(machine, prior.midHorizon(machine), weight);
                total += weight;
            }
        }
        PieceWear[] wears = kinds.wears();
        List<NextPieces> found = new ArrayList<>();
        for (int kind = 0; kind < wears.length; kind++) {
            found.add(new NextPieces(
                    kinds.pieces(kind) / total,
                    wears[kind],
                    wears[kind].times(model.factors().ofRepaired())));
        }
        return found;
    }

    /** Of a new piece on an average machine of the fleet's mean age. */
    public PieceWear typicalWear() {
        VirtualAge ages = model.virtualAge();
        double machineAge = prior.typicalAge();
        return new PieceWear(
                1, ages.ageing().headStart(machineAge), ages.ageing().pace(machineAge) * ages.shortening());
    }

    /** Whether the part's life differs between machine types by more than chance. */
    public boolean typesDiffer() {
        return model.factors().typesDiffer();
    }

    /** The life of a piece fitted to a machine of this age, over that of the original. */
    public double lifeShareAt(double machineAge) {
        Ageing ageing = model.virtualAge().ageing();
        PieceWear wear = new PieceWear(1, ageing.headStart(machineAge), ageing.pace(machineAge));
        return wear.characteristicLife(model.centre()) / model.centre().scale();
    }

    /** Empty unless it is beyond chance that the pieces fitted lately last less. */
    public Optional<RecentChange> recentChange() {
        double chance = candidates.stream()
                .filter(candidate -> candidate.model().virtualAge().shortening() > 1)
                .mapToDouble(Candidate::chance)
                .sum();
        if (chance < SURE) {
            return Optional.empty();
        }
        double before = lifeShareAt(prior.typicalAge()) * model.centre().scale();
        return Optional.of(new RecentChange(
                MachineCovariates.CUT_MONTHS.get(model.virtualAge().cut()),
                typicalWear().characteristicLife(model.centre()) / before));
    }

    /** The age at which preventive work has taken pieces out, had they not failed first; empty where it took none. */
    public Optional<Weibull> preventive() {
        return Optional.ofNullable(preventive);
    }

    /** Pieces lost to outside causes, for each unit of a piece's use. */
    public double outsideRate() {
        return outsideRate;
    }

    /** The share of repaired ones among the pieces fitted. */
    public double repairedShare() {
        return repairedShare;
    }

    /** The failures seen, counting those that came together as one. */
    public double independentFailures() {
        return model.independentFailures();
    }

    /** The pieces now in machines that are still in use. Where an age is not known, a piece has several rows. */
    public Lifetimes present(PartExposure service, MachineUse machines) {
        Lifetimes aged = model.aged(service);
        Lifetimes present = new Lifetimes(aged.running());
        for (int row = 0; row < aged.size(); row++) {
            if (aged.ending(row) == Ending.RUNNING && machines.usage()[aged.machine(row)] > 0) {
                present.add(aged, row);
            }
        }
        return present;
    }

    /** The squared relative error that the estimated rates of the other endings bring to a forecast. */
    double countVariance() {
        return countVariance;
    }

    FleetPrior prior() {
        return prior;
    }

    /**
     * A rare part that seems to outlast nearly all others has often been lucky, or is about to reach its wear, more often
     * than the prior's wide tail allows for. So its first account is joined by one with a higher hazard.
     */
    private static List<Candidate> withLuck(List<Candidate> accounts, LifePrior prior) {
        Candidate first = accounts.get(0);
        double failures = first.model().independentFailures();
        double spreadsAbove = (Math.log(first.model().centre().scale()) - prior.logScale()) / prior.scaleSpread();
        double lucky = LUCKY * withinZeroAndOne(spreadsAbove - 1) * withinZeroAndOne(2 - failures / 5);
        if (lucky < 0.01) {
            return accounts;
        }
        List<Candidate> all = new ArrayList<>(accounts);
        all.set(0, new Candidate(first.model(), 1, (1 - lucky) * first.chance()));
        all.add(new Candidate(first.model(), 1 + LUCK / Math.sqrt(1 + failures), lucky * first.chance()));
        return List.copyOf(all);
    }

    private static double withinZeroAndOne(double value) {
        return Math.max(0, Math.min(1, value));
    }

    private static Weibull preventiveAge(Lifetimes aged, PartExposure service) {
        // Workshops often keep closely to one age, so steep shapes must be open.
        LifePrior open = new LifePrior(Math.log(3), 0.9, Math.log(Math.max(service.longest(), 1e-300)), 1.5);
        return LifePosterior.of(SummarisedLikelihood.ofPreventiveWork(aged, service.clump()), open)
                .centre();
    }

    private static double repairedShare(Lifetimes aged) {
        double repaired = 0;
        double replaced = 0;
        for (int row = 0; row < aged.size(); row++) {
            repaired += aged.repaired(row) ? aged.pieces(row) : 0;
            replaced += aged.ending(row) == Ending.RUNNING ? 0 : aged.pieces(row);
        }
        return replaced > 0 ? Math.min(1, repaired / replaced) : 0;
    }
}
