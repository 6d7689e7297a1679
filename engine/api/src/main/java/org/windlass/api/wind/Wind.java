package org.windlass.api.wind;

/** The wind at one height of one place. */
public sealed interface Wind permits WindSeries, WindClimate {
    /** Above the ground. */
    double heightM();
}
