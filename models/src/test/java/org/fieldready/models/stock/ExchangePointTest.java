package org.fieldready.models.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.fieldready.models.stock.ExchangePoint.Measure;
import org.fieldready.models.stock.ExchangePoint.Service;
import org.fieldready.models.stock.ExchangePoint.Shortages;
import org.junit.jupiter.api.Test;

class ExchangePointTest {
    @Test
    void theThreeMeasuresAtThreeACycle() {
        // scipy, from poisson.pmf
        ExchangePoint point = new ExchangePoint(3, Shortages.LOST);
        double[][] expected = {{0.6472, 0.8725, 0.7760}, {0.8153, 0.9475, 0.8935}, {0.9161, 0.9806, 0.9551}};
        for (int stock = 3; stock <= 5; stock++) {
            assertThat(measures(point.service(stock))).containsExactly(expected[stock - 3], within(5e-5));
        }
    }

    @Test
    void thePapersTractors() {
        ExchangePoint point = ExchangePoint.of(756, 0.21, 52, Shortages.LOST);
        assertThat(point.stock(Measure.NO_SHORTAGE, 0.95)).isEqualTo(6);
        assertThat(point.stock(Measure.CYCLE_SHARE, 0.95)).isEqualTo(5);
        assertThat(point.stock(Measure.CYCLE_SHARE, 0.94))
                .as("as read off the chart")
                .isEqualTo(4);
    }

    @Test
    void oneUnitWithCarryOverIsTheDiscreteQueue() {
        // Closed form: P(W = 0) = (1 − λ)·e^λ, also where the queue all but never empties.
        for (double demand : new double[] {0.3, 0.9, 0.999}) {
            assertThat(new ExchangePoint(demand, Shortages.CARRIED).service(1).noShortage())
                    .isCloseTo((1 - demand) * Math.exp(demand), within(1e-8));
        }
        assertThat(measures(new ExchangePoint(3, Shortages.CARRIED).service(3))).containsOnly(0);
    }

    @Test
    void carryOverMatchesRunningTheCycles() {
        assertThat(measures(new ExchangePoint(3.05, Shortages.CARRIED).service(4)))
                .containsExactly(byRunningCycles(3.05, 4), within(1e-8));
        assertThat(measures(new ExchangePoint(40, Shortages.CARRIED).service(44)))
                .containsExactly(byRunningCycles(40, 44), within(1e-8));
    }

    @Property(tries = 40, seed = "7")
    void moreStockServesBetterAndCarryOverWorse(@ForAll @DoubleRange(min = 0.01, max = 30) double demand) {
        ExchangePoint lost = new ExchangePoint(demand, Shortages.LOST);
        ExchangePoint carried = new ExchangePoint(demand, Shortages.CARRIED);
        for (Measure measure : Measure.values()) {
            int stock = carried.stock(measure, 0.9);
            assertThat(stock).isGreaterThanOrEqualTo(lost.stock(measure, 0.9));
            assertThat(carried.service(stock).of(measure))
                    .isBetween(0.9, carried.service(stock + 1).of(measure));
            assertThat(carried.service(stock - 1).of(measure)).isLessThan(0.9);
        }
    }

    private static double[] measures(Service service) {
        return new double[] {service.noShortage(), service.cycleShare(), service.fillRate()};
    }

    /** Brute force: carries the queue's distribution through 600 cycles, and takes the measures from their definitions. */
    private static double[] byRunningCycles(double demand, int stock) {
        double[] arrivals = IntStream.range(0, 110)
                .mapToDouble(PoissonDistribution.of(demand)::probability)
                .toArray();
        double[] waiting = new double[200];
        waiting[0] = 1;
        double[] measures = new double[3];
        for (int cycle = 0; cycle < 600; cycle++) {
            double[] next = new double[waiting.length];
            measures = new double[3];
            for (int old = 0; old < waiting.length; old++) {
                for (int fresh = 0; fresh < arrivals.length; fresh++) {
                    double chance = waiting[old] * arrivals[fresh];
                    int all = old + fresh;
                    next[Math.min(next.length - 1, Math.max(0, all - stock))] += chance;
                    measures[0] += all <= stock ? chance : 0;
                    measures[1] += all <= stock ? chance : chance * stock / all;
                    measures[2] += chance * Math.min(fresh, Math.max(0, stock - old)) / demand;
                }
            }
            waiting = next;
        }
        return measures;
    }
}
