package org.windlass.core.clean;

import java.util.List;
import org.windlass.api.Location;
import org.windlass.core.read.Station;

/** A series after cleaning, with the marks that say how it came from the one that was read. */
public record Cleaned(Station.Measured station, List<Mark> marks) {
    public Cleaned {
        marks = List.copyOf(marks);
    }

    /** See {@link Station#at}. */
    public Cleaned at(Location other) {
        return new Cleaned(station.at(other), marks);
    }
}
