package org.windlass.demo;

/** A horizontal wind, by the velocity of the air towards the east and the north. */
record Wind(double eastMs, double northMs) {
    Wind plus(double moreEastMs, double moreNorthMs) {
        return new Wind(eastMs + moreEastMs, northMs + moreNorthMs);
    }

    Wind times(double factor) {
        return new Wind(eastMs * factor, northMs * factor);
    }

    double speedMs() {
        return StrictMath.sqrt(eastMs * eastMs + northMs * northMs);
    }

    /** Where it comes from, clockwise from north, from 0 to 360. */
    double directionDeg() {
        return 180 + StrictMath.toDegrees(StrictMath.atan2(eastMs, northMs));
    }
}
