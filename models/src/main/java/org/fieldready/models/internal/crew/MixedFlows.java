package org.fieldready.models.internal.crew;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.fieldready.models.internal.search.Search;

/**
 * Several sources and one crew, approximately and at any size.
 *
 * <p>In order of arrival all wait alike: as long as in the Palm's model that has the same flow of failures and the same
 * first two moments of the repair time. Priority then shares that wait out as in Cobham's formula.
 */
public record MixedFlows(List<Source> sources, int mechanics) {

    /** Each source's mean wait. */
    public static double[] waits(List<Source> sources, int mechanics, int first) {
        MixedFlows flows = new MixedFlows(sources, mechanics);
        double common = flows.leastWait(wait -> flows.pooled(wait).meanWait() <= wait);
        double[] waits = new double[sources.size()];
        Arrays.fill(waits, common);
        if (first != Source.NO_PRIORITY) {
            flows.givePriority(sources.get(first), first, common, waits);
        }
        return waits;
    }

    /**
     * Cobham: with load a in all and a₁ of the first source, it waits W₁ = B/(s − a₁), where B is the chance that all are
     * busy times the rest of a repair. The others wait W₂, with W₂·(s − a) = W·(s − a)·s/(s − a₁). Each load is taken at
     * the wait that it belongs to.
     */
    private void givePriority(Source urgent, int first, double common, double[] waits) {
        double inHand = pooled(common).chanceOfWaiting() * restOfRepair(common);
        double ofOthers = 1 - 1.0 / urgent.machines();
        double own = Math.min(common, leastWait(wait -> wait * (mechanics - ofOthers * urgent.load(wait)) >= inHand));
        // Where the first source alone fills the crew, it must wait at least until its load fits.
        double ahead = Math.max(
                own, urgent.machines() * urgent.repairTime() / mechanics - urgent.mtbf() - urgent.repairTime());
        double left = Math.max(1e-9, mechanics - urgent.load(ahead));
        double slack = common * Math.max(0, mechanics - load(common)) * mechanics / left;
        Arrays.fill(waits, leastWait(wait -> wait * (left - load(wait) + urgent.load(wait)) >= slack));
        waits[first] = ahead;
    }

    /**
     * Unequal repair times lengthen a light queue by k = E[T²]/(2·E[T]²) and leave an overloaded one alone. So do m/k
     * machines with repairs k times as long, at the same time for a round of work, wait and repair.
     */
    private Palm pooled(double wait) {
        double machines = 0;
        double flow = 0;
        for (Source source : sources) {
            machines += source.machines();
            flow += source.flow(wait);
        }
        double repairTime = load(wait) / flow;
        double mtbf = Math.max(machines / flow - wait - repairTime, 1e-9 * repairTime);
        double longer = Math.min(restOfRepair(wait), repairTime + mtbf / 2);
        return Palm.solve(machines * repairTime / longer, mtbf + repairTime - longer, longer, mechanics);
    }

    /** E[T²]/(2·E[T]) over the mix of exponential repairs. */
    private double restOfRepair(double wait) {
        double sum = 0;
        for (Source source : sources) {
            sum += source.load(wait) * source.repairTime();
        }
        return sum / load(wait);
    }

    private double load(double wait) {
        double load = 0;
        for (Source source : sources) {
            load += source.load(wait);
        }
        return load;
    }

    /** Bisects on a logarithmic scale around the first source's repair time. */
    private double leastWait(DoublePredicate longEnough) {
        double low = 1e-15 * sources.get(0).repairTime();
        return longEnough.test(low) ? 0 : Search.threshold(low, 1e30 * low, 1e-13, longEnough);
    }
}
