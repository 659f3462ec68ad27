package org.fieldready.app.internal.web.accounts;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Limits guesses at passwords, for each name and for each address that they come from. */
final class Attempts {
    static final int FOR_A_NAME = 5;
    static final int FOR_AN_ADDRESS = 30;
    static final Duration WINDOW = Duration.ofMinutes(15);

    private record Attempt(Instant at, String name, String address) {}

    private final List<Attempt> recent = new ArrayList<>();

    /** Counts it as failed until it has {@link #succeeded}, so that guesses sent at once are counted too. */
    synchronized boolean allow(String name, String address, Instant now) {
        recent.removeIf(attempt -> !attempt.at.plus(WINDOW).isAfter(now));
        if (recent.stream().filter(attempt -> attempt.name.equals(name)).count() >= FOR_A_NAME
                || recent.stream()
                                .filter(attempt -> attempt.address.equals(address))
                                .count()
                        >= FOR_AN_ADDRESS) {
            return false;
        }
        recent.add(new Attempt(now, name, address));
        return true;
    }

    synchronized void succeeded(String name) {
        recent.removeIf(attempt -> attempt.name.equals(name));
    }
}
