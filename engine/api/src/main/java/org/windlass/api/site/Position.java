package org.windlass.api.site;

/** East and north in metres. In a file that has degrees, they are the longitude and the latitude. */
public record Position(double xM, double yM) {
    public double distanceM(Position other) {
        double east = xM - other.xM;
        double north = yM - other.yM;
        return Math.sqrt(east * east + north * north);
    }
}
