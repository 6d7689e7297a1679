package org.windlass.demo;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * What an assessment should find, from the fault-free weather of all the years.
 *
 * @param meanSpeedMs by height in metres
 * @param airDensityKgM3 the mean over time and over the turbines' hubs
 * @param measuredYearsIndex the campaign's mean speed at 100 m over that of all the years
 */
record Truth(Map<Integer, Double> meanSpeedMs, double airDensityKgM3, FarmEnergy energy, double measuredYearsIndex) {
    /** The fixed losses of the site's project file, in its order. */
    static final List<Double> LOSSES_PERCENT = List.of(3.0, 0.5, 2.0, 1.0, 0.5, 0.5, 1.0);

    static Truth of(List<Air> weather, List<Turbine> layout) {
        Map<Integer, Double> speedsMs = new TreeMap<>();
        for (int heightM : List.of(95, 100, 110)) {
            speedsMs.put(heightM, mean(weather, air -> air.profile().speedMs(heightM)));
        }
        double measuredMs = mean(Mast.campaign(weather), air -> air.profile().speedMs(100));

        Map<Double, Double> densityByHeight = new HashMap<>();
        List<Turbine> inSiteAir = new ArrayList<>();
        double densitySum = 0;
        for (Turbine turbine : layout) {
            double density = densityByHeight.computeIfAbsent(
                    turbine.type().hubHeightM(),
                    heightM -> mean(weather, air -> air.screen().densityKgM3(heightM)));
            inSiteAir.add(new Turbine(
                    turbine.id(), turbine.xM(), turbine.yM(), turbine.type().atDensity(density)));
            densitySum += density;
        }
        FarmEnergy energy =
                FarmEnergy.of(inSiteAir, weather.stream().map(Air::profile).toList());
        return new Truth(speedsMs, densitySum / layout.size(), energy, measuredMs / requireNonNull(speedsMs.get(100)));
    }

    String json() {
        String speeds = meanSpeedMs.entrySet().stream()
                .map(speed -> "\"" + speed.getKey() + "\": " + Text.fixed(speed.getValue(), 4))
                .collect(joining(", "));
        return """
                {
                  "mean_speed_ms": {%s},
                  "air_density_kg_m3": %s,
                  "gross_gwh": %s,
                  "after_wakes_gwh": %s,
                  "p50_gwh": %s,
                  "measured_years_index": %s
                }
                """.formatted(
                        speeds,
                        Text.fixed(airDensityKgM3, 4),
                        Text.fixed(energy.grossGwh(), 3),
                        Text.fixed(energy.afterWakesGwh(), 3),
                        Text.fixed(energy.netGwh(LOSSES_PERCENT), 3),
                        Text.fixed(measuredYearsIndex, 4));
    }

    /** A plain loop, because the way in which a stream sums is left to the JDK. */
    private static double mean(List<Air> weather, ToDoubleFunction<Air> value) {
        double sum = 0;
        for (Air air : weather) {
            sum += value.applyAsDouble(air);
        }
        return sum / weather.size();
    }
}
