package org.fieldready.models.internal.life;

import java.util.Optional;
import org.fieldready.models.life.LifeFitter;
import org.fieldready.models.life.Lives;
import org.fieldready.models.life.Weibull;

/** The maximum-likelihood Weibull, with no bounds. */
public final class WeibullMle {
    private WeibullMle() {}

    /** Empty where the likelihood has no finite maximum. */
    public static Optional<Weibull> fit(Lives lives) {
        return LifeFitter.weibull(lives);
    }
}
