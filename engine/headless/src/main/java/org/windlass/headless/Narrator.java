package org.windlass.headless;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.windlass.api.results.Stage;
import org.windlass.core.Progress;

/** Puts an assessment's progress into words. {@code notices} takes what even a log should show. */
public record Narrator(Consumer<String> work, Consumer<String> notices, BooleanSupplier cancelled) implements Progress {
    @Override
    public void begin(Stage stage) {
        note(
                switch (stage) {
                    case READ, CLEAN, STATISTICS -> "Reading and cleaning the data";
                    case PROFILE, LONG_TERM -> "Finding the long-term wind";
                    case FLOW -> "Carrying the wind across the site";
                    case ENERGY -> "Calculating the energy";
                    case LOSSES, UNCERTAINTY -> "Calculating losses and uncertainty";
                    case SITE_CONDITIONS -> "Screening the site conditions";
                    case METERED -> "Comparing with the meters";
                });
    }

    @Override
    public void note(String sentence) {
        work.accept(sentence + "…");
    }

    @Override
    public void notice(String sentence) {
        notices.accept(sentence);
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
