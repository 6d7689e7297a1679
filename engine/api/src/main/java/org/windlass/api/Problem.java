package org.windlass.api;

import org.jspecify.annotations.Nullable;

/**
 * A fault in the user's input.
 *
 * @param location null where a method cannot know it; the host then puts in the place that selected the method
 * @param cause what is wrong, as a sentence
 * @param remedy what the user should change, as a sentence
 */
public record Problem(@Nullable Location location, String cause, String remedy) {

    @Override
    public String toString() {
        return (location == null ? "" : location + ": ") + cause + "\n  " + remedy;
    }
}
