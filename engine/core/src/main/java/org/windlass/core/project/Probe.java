package org.windlass.core.project;

import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;

/** A point at which to report the wind. */
public record Probe(
        @Option(doc = "The probe's name.") String name,
        @Option(doc = "Where it is.") Position position,

        @Option(doc = "Height above the ground.", min = 1, max = 1000)
        double heightM,

        Location location)
        implements Named {
    public Point point() {
        return new Point(position, heightM);
    }
}
