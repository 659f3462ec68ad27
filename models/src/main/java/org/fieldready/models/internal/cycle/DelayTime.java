package org.fieldready.models.internal.cycle;

/**
 * What inspection at one interval τ makes of a piece, by the age T at which it would fail, averaged exactly over each cell
 * of a grid. That does not depend on the life, so one instance serves every node of a posterior.
 *
 * <p>For T = nτ + s the defect shows at inspection n with the chance a = e^(−s/w). Since the warning has no memory, it then
 * showed at the one before with the chance q = e^(−τ/w), and so on back. The chance that it is found by inspection n,
 * given that it shows there, is dₙ = 1 − m·(1 − q·dₙ₋₁) with d₀ = 0, where m is the chance of a miss.
 */
public final class DelayTime {
    /** Once qⁿ is below this, the piece's first inspections no longer matter, and whole intervals can be summed at once. */
    private static final double FORGOTTEN = 1e-10;

    private final double[] planned;
    private final double[] inspections;
    private final double[] length;

    /** The ages rise from 0. Outside causes end pieces at {@code outsideRate} per unit of use. */
    public DelayTime(double[] ages, double meanWarning, double missChance, double interval, double outsideRate) {
        int cells = ages.length - 1;
        planned = new double[cells];
        inspections = new double[cells];
        length = new double[cells];
        // A warning this far beyond the oldest age is as good as endless, and a longer one would lose digits.
        double warning = Math.min(meanWarning, 1e6 * ages[cells]);
        Walk walk = new Walk(warning, missChance, interval, new Accidents(outsideRate));
        Cycle before = new Cycle(0, 0, 0);
        for (int cell = 0; cell < cells; cell++) {
            Cycle upTo = walk.integralsTo(ages[cell + 1]);
            double width = ages[cell + 1] - ages[cell];
            planned[cell] = (upTo.planned() - before.planned()) / width;
            inspections[cell] = (upTo.inspections() - before.inspections()) / width;
            length[cell] = (upTo.length() - before.length()) / width;
            before = upTo;
        }
    }

    /** For a life with this survival at each age. Pieces that outlive the grid count in its last cell. */
    public Cycle cycle(double[] survival) {
        double found = 0;
        double looks = 0;
        double use = 0;
        for (int cell = 0; cell < planned.length; cell++) {
            double chance = survival[cell] - (cell + 1 < planned.length ? survival[cell + 1] : 0);
            found += chance * planned[cell];
            looks += chance * inspections[cell];
            use += chance * length[cell];
        }
        return new Cycle(found, looks, use);
    }

    /** Integrates the outcome over T, from one inspection to the next. */
    private static final class Walk {
        private final double warning;
        private final double miss;
        private final double interval;
        private final Accidents accidents;
        private final double q;
        private final double sparedOnce;
        private final double servedOnce;
        private final double showsOnce;
        private final double showsAndServesOnce;

        private double passed;
        private double memory = 1;
        private double spared = 1;

        /** The inspections so far of a piece in which none finds anything. */
        private double looks;

        /** Given that the defect shows at the latest inspection: dₙ, and what finding it has changed so far. */
        private double found;

        private double replaced;
        private double looksSaved;
        private double useLost;

        private double plannedSum;
        private double looksSum;
        private double lostSum;

        Walk(double warning, double miss, double interval, Accidents accidents) {
            this.warning = warning;
            this.miss = miss;
            this.interval = interval;
            this.accidents = accidents;
            q = Math.exp(-interval / warning);
            sparedOnce = accidents.spared(interval);
            servedOnce = accidents.served(interval);
            showsOnce = shows(interval);
            showsAndServesOnce = showsAndServes(interval, showsOnce);
        }

        Cycle integralsTo(double age) {
            double target = Math.floor(age / interval);
            while (passed < target && memory > FORGOTTEN) {
                step();
            }
            if (passed < target) {
                jump(target);
            }
            double since = Math.max(0, Math.min(interval, age - passed * interval));
            double shows = shows(since);
            double lost = lostSum + useLost * shows + found * spared * showsAndServes(since, shows);
            return new Cycle(
                    plannedSum + replaced * shows,
                    looksSum + looks * since - looksSaved * shows,
                    accidents.servedIntegral(age) - lost);
        }

        private void step() {
            plannedSum += replaced * showsOnce;
            looksSum += looks * interval - looksSaved * showsOnce;
            lostSum += useLost * showsOnce + found * spared * showsAndServesOnce;
            useLost = q * (useLost + found * spared * servedOnce);
            spared *= sparedOnce;
            double earlier = q * found;
            found = 1 - miss * (1 - earlier);
            looksSaved = q * looksSaved + spared * earlier;
            replaced = q * replaced + spared * (found - earlier);
            looks += spared;
            memory *= q;
            passed++;
        }

        /** In the steady state each interval is the one before, times the chance of no accident: geometric sums. */
        private void jump(double target) {
            double span = (target - passed) * interval;
            double intervals = accidents.served(span) / servedOnce;
            double added = sparedOnce * spared / servedOnce;
            plannedSum += intervals * replaced * showsOnce;
            lostSum += intervals * (useLost * showsOnce + found * spared * showsAndServesOnce);
            looksSum += looks * span
                    + added * (accidents.servedIntegral(span) - intervals * accidents.servedIntegral(interval))
                    - intervals * looksSaved * showsOnce;
            looks += added * accidents.served(span);
            double fading = accidents.spared(span);
            spared *= fading;
            replaced *= fading;
            looksSaved *= fading;
            useLost *= fading;
            passed = target;
        }

        /** ∫₀ˢ a. */
        private double shows(double since) {
            return warning * Accidents.lost(since / warning);
        }

        /** ∫₀ˢ a·u, by parts. */
        private double showsAndServes(double since, double shows) {
            return (shows - (1 - shows / warning) * accidents.served(since)) / (1 / warning + accidents.rate());
        }
    }
}
