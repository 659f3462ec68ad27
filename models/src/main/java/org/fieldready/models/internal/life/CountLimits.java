package org.fieldready.models.internal.life;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** Exact (Garwood) 95 % limits on the mean of a Poisson count. Each count's are computed once. Safe for several threads. */
public final class CountLimits {
    public record Limits(double low, double high) {}

    private final Map<Long, Limits> known = new ConcurrentHashMap<>();

    /** Pieces that go {@code clump} at a time are that many times fewer independent events. */
    public Limits of(long pieces, double clump) {
        long events = pieces == 0 ? 0 : Math.max(1, Math.round(pieces / clump));
        double each = pieces == 0 ? clump : (double) pieces / events;
        Limits limits = known.computeIfAbsent(
                events, count -> new Limits(count == 0 ? 0 : quantile(count, 0.025), quantile(count + 1, 0.975)));
        return new Limits(limits.low * each, limits.high * each);
    }

    private static double quantile(long shape, double share) {
        return GammaDistribution.of((double) shape, 1).inverseCumulativeProbability(share);
    }
}
