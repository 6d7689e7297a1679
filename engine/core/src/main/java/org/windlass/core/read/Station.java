package org.windlass.core.read;

import org.windlass.api.Location;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;

/** A mast or a reference, with what its files hold. */
public sealed interface Station {
    String name();

    Location location();

    /** A place with a time series. */
    record Measured(String name, Location location, Series series) implements Station {}

    /** A place with a ready wind climate. */
    record Ready(String name, Location location, WindClimate climate) implements Station {}
}
