package org.fieldready.models.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortedAgesTest {
    /** Brute force, on ages that are spread over many powers of ten or crowded together. */
    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1", "200, 0.001", "200, 3", "200, 700"})
    void countsAsALoopDoes(int size, double logSpread) {
        SplittableRandom random = new SplittableRandom(size);
        double[] ages = random.doubles(size, -logSpread, logSpread)
                .map(Math::exp)
                .sorted()
                .toArray();
        SortedAges sorted = new SortedAges(ages);

        assertThat(sorted.upTo(0)).isZero();
        assertThat(sorted.upTo(Double.MAX_VALUE)).isEqualTo(size);
        for (double age : ages) {
            for (double near : new double[] {Math.nextDown(age), age, 1.3 * age}) {
                assertThat(sorted.upTo(near))
                        .isEqualTo(
                                Arrays.stream(ages).filter(one -> one <= near).count());
            }
        }
    }
}
