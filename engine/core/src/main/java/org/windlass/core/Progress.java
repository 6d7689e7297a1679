package org.windlass.core;

import java.util.concurrent.CancellationException;
import org.windlass.api.results.Stage;

/** Hears how far an assessment has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    /** One of the stages read, profile, flow, energy and losses starts. */
    void begin(Stage stage);

    /** A short sentence on long work within a stage. */
    default void note(String work) {}

    /** A sentence that even a log should show, such as the cost of a long calculation that is about to start. */
    default void notice(String sentence) {}

    /** Asked between the steps of a stage and during long ones. Once it is true, the run ends with a {@link CancellationException}. */
    default boolean isCancelled() {
        return false;
    }
}
