package org.windlass.demo;

import java.util.ArrayList;
import java.util.List;

/** Runs the weather through all the years. */
final class Weather {
    private Weather() {}

    /** One entry for each step of the {@link Timeline}. */
    static List<Air> simulate(Seed seed) {
        LargeScaleWind largeScale = new LargeScaleWind(seed.random("large scale"));
        LocalWind local = new LocalWind(seed.random("local wind"));
        ScreenWeather screen = new ScreenWeather(seed.random("screen"));
        RedNoise sky = new RedNoise(seed.random("sky"), 20);
        List<Air> weather = new ArrayList<>(Timeline.STEPS);
        for (int step = 0; step < Timeline.STEPS; step++) {
            Wind wind = largeScale.next(step);
            double sun = Sun.height(step);
            double clear = 1 / (1 + StrictMath.exp(0.4 + 0.6 * Timeline.season(step, 0) + 1.5 * sky.next()));
            weather.add(new Air(wind, local.next(wind, sun, clear), screen.next(step, wind, sun, clear)));
        }
        return weather;
    }
}
