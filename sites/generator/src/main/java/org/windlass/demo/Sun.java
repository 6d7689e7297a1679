package org.windlass.demo;

/** The sun's course over the site. The equation of time is left out. */
final class Sun {
    private static final double LATITUDE_RAD = StrictMath.toRadians(Site.LATITUDE_DEG);
    private static final double SIN = StrictMath.sin(LATITUDE_RAD);
    private static final double COS = StrictMath.cos(LATITUDE_RAD);

    private Sun() {}

    /** The sine of its elevation, or 0 at night. */
    static double height(int step) {
        double sinDeclination = 0.398 * Timeline.season(step, 172);
        double cosDeclination = StrictMath.sqrt(1 - sinDeclination * sinDeclination);
        double hourAngle = StrictMath.toRadians(15 * (Timeline.hour(step) - 12) + Site.LONGITUDE_DEG);
        return StrictMath.max(0, SIN * sinDeclination + COS * cosDeclination * StrictMath.cos(hourAngle));
    }
}
