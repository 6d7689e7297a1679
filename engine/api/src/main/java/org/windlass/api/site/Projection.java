package org.windlass.api.site;

/** Links a map's coordinates to the globe. Both ways throw {@code InputException} for a place off the map. */
public interface Projection {
    LatLon toGlobe(Position position);

    Position toMap(LatLon place);
}
