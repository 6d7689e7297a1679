package org.windlass.api.site;

public record Position(double xM, double yM) {
    public double distanceM(Position other) {
        double east = xM - other.xM;
        double north = yM - other.yM;
        return Math.sqrt(east * east + north * north);
    }
}
