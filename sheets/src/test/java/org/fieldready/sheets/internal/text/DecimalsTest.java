package org.fieldready.sheets.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** The reference is the JDK's BigDecimal. */
class DecimalsTest {
    @Property(seed = "1", tries = 3000)
    void roundsAsBigDecimalDoes(
            @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long units,
            @ForAll @IntRange(min = -6, max = 24) int scale,
            @ForAll @IntRange(min = 1, max = 9) int digits) {
        BigDecimal exact = BigDecimal.valueOf(units, scale);
        BigDecimal expected = exact.precision() - exact.scale() > digits
                ? exact.setScale(0, RoundingMode.HALF_UP)
                : exact.round(new MathContext(digits));

        assertThat(new BigDecimal(Decimals.significant(exact.doubleValue(), digits, false)))
                .isEqualByComparingTo(expected);
    }

    @Property(seed = "2")
    void aTableAgreesWithASentence(@ForAll @LongRange(min = 0, max = 99_999_999) long units) {
        assertThat(Decimals.significant(units / 1e4, 3, true)).isEqualTo(Words.number(units / 1e4));
    }

    @Property(seed = "3")
    void aPlainNumberKeepsItsDigits(
            @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long units,
            @ForAll @IntRange(min = 0, max = 4) int scale) {
        BigDecimal exact = BigDecimal.valueOf(units, scale);

        assertThat(Decimals.plain(exact.doubleValue(), 14))
                .isEqualTo(Decimals.plain(exact.doubleValue(), 0))
                .isEqualTo(exact.stripTrailingZeros().toPlainString());
    }

    @Test
    void spellsTheEdges() {
        assertThat(Decimals.significant(1.2345e-9, 3, true)).isEqualTo("1.23e-9");
        assertThat(Decimals.significant(-Double.MAX_VALUE, 3, true)).isEqualTo("-1.8e308");
        assertThat(Decimals.significant(0.9996, 3, true)).isEqualTo("1");
        assertThat(Decimals.fixed(-0.004, 2)).isEqualTo("0.00");
        assertThat(Decimals.fixed(-1234567.5, 2)).isEqualTo("-1,234,567.50");
    }
}
