package org.windlass.api.results;

/** The steps of an assessment, in order. */
public enum Stage {
    READ,
    CLEAN,
    /** The description of the cleaned records. */
    STATISTICS,
    PROFILE,
    LONG_TERM,
    FLOW,
    ENERGY,
    LOSSES,
    UNCERTAINTY,
    SITE_CONDITIONS,
    METERED
}
