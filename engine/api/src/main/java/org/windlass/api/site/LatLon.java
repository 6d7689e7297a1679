package org.windlass.api.site;

/** WGS 84 coordinates, positive to the north and east. */
public record LatLon(double latitudeDeg, double longitudeDeg) {}
