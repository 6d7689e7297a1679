package org.windlass.api.results;

/**
 * Records of one sensor that were left out or filled. Times are seconds since 1970-01-01 UTC, and {@code untilS} is excluded.
 *
 * @param reason for people. Of a rule it is the id, and of an exclusion or a log it holds the user's own words.
 */
public record FlaggedPeriod(String sensor, long fromS, long untilS, Kind kind, String reason) {
    /** Where a flag comes from. */
    public enum Kind {
        RULE,
        EXCLUDED,
        CLEANING_LOG,
        /** The records were not left out, but made from another sensor. */
        FILLED
    }
}
