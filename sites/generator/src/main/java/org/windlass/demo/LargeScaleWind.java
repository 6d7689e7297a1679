package org.windlass.demo;

import java.util.Random;

/** The wind of passing highs and lows, which the site and the reanalysis have in common. */
final class LargeScaleWind {
    private static final double PREVAILING_RAD = StrictMath.toRadians(247);
    private static final double SIN = StrictMath.sin(PREVAILING_RAD);
    private static final double COS = StrictMath.cos(PREVAILING_RAD);

    private final RedNoise along;
    private final RedNoise across;
    /** Windy and calm spells of some months. With the chance of the weather they make the years differ. */
    private final RedNoise spell;

    LargeScaleWind(Random random) {
        along = new RedNoise(random, 55, 4);
        across = new RedNoise(random, 28, 4);
        spell = new RedNoise(random, 100 * 24);
    }

    Wind next(int step) {
        double alongMs = 2.5 + 5.6 * along.next();
        double acrossMs = 4.5 * across.next();
        Wind wind = new Wind(-alongMs * SIN + acrossMs * COS, -alongMs * COS - acrossMs * SIN);
        // Drag takes more from a strong wind, which narrows the distribution from a Weibull k of 2 to about 2.2.
        double drag = StrictMath.pow(wind.speedMs() / 8, -0.17);
        double winter = Timeline.season(step, 12);
        return wind.times(1.04 * drag * (1 + 0.15 * winter) * (1 + 0.05 * spell.next()));
    }
}
