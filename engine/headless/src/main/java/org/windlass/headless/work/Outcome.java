package org.windlass.headless.work;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.windlass.api.results.Results;

/**
 * What became of a job: one of the first two.
 *
 * @param reused whether its results were there already
 */
public record Outcome(@Nullable Headline result, @Nullable Failure failure, boolean reused) implements Serializable {
    public static Outcome of(Results results) {
        return new Outcome(Headline.of(results), null, false);
    }
}
