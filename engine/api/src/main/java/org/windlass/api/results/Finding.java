package org.windlass.api.results;

/** Something that a stage has to say. */
public record Finding(Level level, Stage stage, String message) {
    public enum Level {
        INFO,
        WARNING
    }
}
