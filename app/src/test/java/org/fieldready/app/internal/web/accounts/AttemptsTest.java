package org.fieldready.app.internal.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AttemptsTest {
    private final Attempts attempts = new Attempts();
    private final Instant start = Instant.EPOCH;

    @Test
    void aNameIsLockedFromEveryAddressUntilTheWindowHasPassed() {
        IntStream.range(0, Attempts.FOR_A_NAME)
                .forEach(guess -> assertThat(attempts.allow("name", "address " + guess, start))
                        .isTrue());

        assertThat(attempts.allow("name", "another", start.plus(Attempts.WINDOW).minusSeconds(1)))
                .isFalse();
        assertThat(attempts.allow("name", "another", start.plus(Attempts.WINDOW)))
                .isTrue();
    }

    @Test
    void anAddressCannotGoThroughNamesNorClearItsCountWithOneThatItKnows() {
        IntStream.range(0, Attempts.FOR_AN_ADDRESS)
                .forEach(guess -> assertThat(attempts.allow("name " + guess, "address", start))
                        .isTrue());
        attempts.succeeded("own name");

        assertThat(attempts.allow("next name", "address", start)).isFalse();
        assertThat(attempts.allow("next name", "another", start)).isTrue();
    }
}
