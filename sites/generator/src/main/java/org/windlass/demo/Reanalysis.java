package org.windlass.demo;

import java.util.List;
import java.util.Random;

/**
 * A weather model's hourly wind at 100 m. It sees the large-scale wind with smooth errors of its own, a bias that
 * depends on the direction, and a veer. It sees nothing of the site's local wind or stability.
 */
final class Reanalysis {
    private Reanalysis() {}

    static String csv(List<Air> weather, Random random) {
        RedNoise eastError = new RedNoise(random, 4, 1.5);
        RedNoise northError = new RedNoise(random, 4, 1.5);
        StringBuilder csv = new StringBuilder("timestamp,speed_100m,direction_100m\n");
        for (int hour = 0; hour < weather.size() / Timeline.STEPS_PER_HOUR; hour++) {
            Wind sum = new Wind(0, 0);
            for (Air air : weather.subList(hour * Timeline.STEPS_PER_HOUR, (hour + 1) * Timeline.STEPS_PER_HOUR)) {
                Wind wind = air.largeScale();
                double errorMs = 0.85 + 0.05 * wind.speedMs();
                sum = sum.plus(
                        wind.eastMs() + errorMs * eastError.next(), wind.northMs() + errorMs * northError.next());
            }
            Wind mean = sum.times(1.0 / Timeline.STEPS_PER_HOUR);
            double directionDeg = mean.directionDeg();
            csv.append(Text.stamp(Timeline.START.plusHours(hour)))
                    .append(',')
                    .append(Text.fixed(mean.speedMs() * bias(directionDeg), 1))
                    .append(',')
                    .append(Text.bearing(directionDeg + veerDeg(directionDeg)))
                    .append('\n');
        }
        return csv.toString();
    }

    private static double bias(double directionDeg) {
        return 0.91 + 0.06 * cos(directionDeg - 320) + 0.03 * cos(2 * (directionDeg - 20));
    }

    private static double veerDeg(double directionDeg) {
        return 7 + 3 * cos(directionDeg - 150);
    }

    private static double cos(double degrees) {
        return StrictMath.cos(StrictMath.toRadians(degrees));
    }
}
