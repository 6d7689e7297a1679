package org.windlass.demo;

import java.util.Random;

/** Turns the large-scale wind into the site's own, with the fronts, showers and stability that only the site sees. */
final class LocalWind {
    private final RedNoise slowEast;
    private final RedNoise slowNorth;
    private final RedNoise fastEast;
    private final RedNoise fastNorth;
    private final RedNoise layering;
    private final Lag heating = new Lag(1);

    LocalWind(Random random) {
        slowEast = new RedNoise(random, 3);
        slowNorth = new RedNoise(random, 3);
        fastEast = new RedNoise(random, 0.3);
        fastNorth = new RedNoise(random, 0.3);
        layering = new RedNoise(random, 2);
    }

    /** Takes the sun's height and the clear share of the sky, both from 0 to 1. */
    Profile next(Wind largeScale, double sun, double clear) {
        double scatterMs = 0.65 + 0.06 * largeScale.speedMs();
        Wind wind = largeScale.plus(
                scatterMs * (slowEast.next() + 0.3 * fastEast.next()),
                scatterMs * (slowNorth.next() + 0.3 * fastNorth.next()));
        double directionDeg = wind.directionDeg();
        return new Profile(wind.speedMs(), directionDeg, Site.roughnessM(directionDeg), stability(wind, sun, clear));
    }

    /** The ground cools at night and warms by day, more so under a clear sky. A strong wind mixes either away. */
    private double stability(Wind wind, double sun, double clear) {
        double cooling = heating.follow((0.35 + 0.65 * clear) * (1 - 4 * sun)) + 0.18 * layering.next();
        double mixing = 1 + wind.speedMs() * wind.speedMs() / 80;
        return 0.012 * StrictMath.tanh(1.3 * cooling / mixing);
    }
}
