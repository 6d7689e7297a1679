package org.windlass.demo;

import java.util.Random;

/** Temperature, pressure and humidity of a mild maritime climate. */
final class ScreenWeather {
    private static final double MEAN_PRESSURE_HPA = 1015 - 0.12 * (Site.ELEVATION_M + Screen.HEIGHT_M);

    private final RedNoise airMass;
    private final RedNoise flicker;
    private final RedNoise pressure;
    private final RedNoise moisture;
    private final Lag westerly = new Lag(18);
    private final Lag storm = new Lag(6);
    private final Lag sunshine = new Lag(2.5);
    private final Lag usualSunshine = new Lag(72);

    ScreenWeather(Random random) {
        airMass = new RedNoise(random, 110, 6);
        flicker = new RedNoise(random, 1);
        pressure = new RedNoise(random, 90, 12);
        moisture = new RedNoise(random, 14, 1);
    }

    Screen next(int step, Wind largeScale, double sun, double clear) {
        double winter = Timeline.season(step, 20);
        double radiation = sun * (0.35 + 0.65 * clear);
        double dailyK = 17 * (sunshine.follow(radiation) - usualSunshine.follow(radiation));
        // Air from the sea is mild in winter and cool in summer.
        double seaK = (0.1 + 0.35 * winter) * westerly.follow(largeScale.eastMs() - 2.4);
        double celsius = 9.6 - 8.2 * winter + seaK + dailyK + 2.7 * airMass.next() + 0.3 * flicker.next();
        double hectopascal =
                MEAN_PRESSURE_HPA + (8 + 2.5 * winter) * pressure.next() - storm.follow(largeScale.speedMs() - 7);
        double dryness = -1.55 - 0.45 * winter + 0.24 * dailyK + 0.55 * moisture.next();
        return new Screen(celsius + Screen.ZERO_CELSIUS_K, 100 * hectopascal, 1 / (1 + StrictMath.exp(dryness)));
    }
}
