package org.windlass.demo;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;

/** The instruments of the mast. They scatter about the truth without bias, and the tower casts no shadow. */
final class Mast {
    /** The campaign's first moment, by the logger's clock. */
    private static final LocalDateTime FROM = LocalDateTime.of(2022, 1, 1, 0, 0);

    private static final int CLOCK_AHEAD_HOURS = 1;
    private static final int TOP_CUP_M = 100;
    private static final int TOP_VANE_M = 98;
    private static final List<Integer> CUPS_M = List.of(TOP_CUP_M, 80, 60, 40);
    private static final List<Integer> VANES_M = List.of(TOP_VANE_M, 58);

    private Mast() {}

    /** The part of the weather that the campaign covers. */
    static List<Air> campaign(List<Air> weather) {
        LocalDateTime utc = FROM.minusHours(CLOCK_AHEAD_HOURS);
        return weather.subList(Timeline.step(utc), Timeline.step(utc.plusYears(2)));
    }

    static MastLog measure(List<Air> weather, Random random) {
        List<Air> campaign = campaign(weather);
        MastLog log = new MastLog(FROM, campaign.size());
        for (int record = 0; record < campaign.size(); record++) {
            Air air = campaign.get(record);
            MastLog.Row row = log.row(record);
            double gustiness = StrictMath.exp(0.18 * random.nextGaussian());
            for (int heightM : CUPS_M) {
                cup(row, air.profile(), heightM, gustiness, random);
            }
            for (int heightM : VANES_M) {
                vane(row, air.profile(), heightM, gustiness, random);
            }
            row.put("temperature_2m", 1, air.screen().temperatureK() - Screen.ZERO_CELSIUS_K);
            row.put("pressure_2m", 0, air.screen().pressurePa() / 100);
            row.put("humidity_2m", 0, 100 * air.screen().humidity());
        }
        return log;
    }

    private static void cup(MastLog.Row row, Profile profile, int heightM, double gustiness, Random random) {
        String name = "speed_" + heightM + "m";
        double turbulenceMs = profile.turbulenceMs(heightM) * gustiness;
        double meanMs = StrictMath.max(0, profile.speedMs(heightM) + 0.08 * turbulenceMs * random.nextGaussian());
        double sdMs = turbulenceMs * (1 + 0.05 * random.nextGaussian());
        row.put(name, 2, meanMs);
        row.put(name + "_sd", 2, sdMs);
        if (heightM == TOP_CUP_M) {
            row.put(name + "_min", 1, StrictMath.max(0, meanMs - peakFactor(random) * sdMs));
            row.put(name + "_max", 1, meanMs + peakFactor(random) * sdMs);
        }
    }

    /** How many standard deviations an extreme lies from the mean. */
    private static double peakFactor(Random random) {
        return 2.5 * StrictMath.exp(0.12 * random.nextGaussian());
    }

    private static void vane(MastLog.Row row, Profile profile, int heightM, double gustiness, Random random) {
        String name = "direction_" + heightM + "m";
        row.put(name, 0, Text.bearing(profile.directionDegAt(heightM) + 0.7 * random.nextGaussian()));
        if (heightM == TOP_VANE_M) {
            double lateralMs = 0.8 * profile.turbulenceMs(heightM) * gustiness;
            row.put(name + "_sd", 0, StrictMath.toDegrees(StrictMath.atan2(lateralMs, profile.speedMs(heightM))));
        }
    }
}
