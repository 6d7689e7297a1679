package org.windlass.core.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.results.Stage;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.wind.Series;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.EnergyOptions;

/** The long-term density of the air at any altitude, from one mast. */
final class MastAir {
    /** The density is calculated for ground this far apart in elevation, and is linear between. */
    private static final double STEP_M = 100;

    private record Level(int step, double heightM) {}

    /** The mast whose air it is. {@code series} is null for a ready climate. */
    record Sensors(String mast, @Nullable Series series, double groundM) {}

    private final Sensors sensors;
    private final EnergyOptions options;
    private final double mastGroundM;
    private final Findings findings;
    private final Map<Level, Double> densities = new HashMap<>();

    MastAir(Sensors sensors, EnergyOptions options, Journal journal) {
        this.sensors = sensors;
        this.options = options;
        mastGroundM = sensors.groundM();
        findings = journal.at(Stage.ENERGY, sensors.mast());
    }

    Sensors sensors() {
        return sensors;
    }

    /** At a height above ground that has some elevation. */
    double densityKgM3(double groundM, double heightM) {
        Double given = options.airDensityKgM3();
        if (given != null) {
            return given;
        }
        double steps = (groundM - mastGroundM) / STEP_M;
        int below = (int) Math.floor(steps);
        double lower = densities.computeIfAbsent(new Level(below, heightM), this::calculate);
        return steps == below
                ? lower
                : lower
                        + (steps - below)
                                * (densities.computeIfAbsent(new Level(below + 1, heightM), this::calculate) - lower);
    }

    /** The density in each record of the long-term air, over the measured mean, at a height on the mast. */
    Column ratios(Series longTerm, double heightM) {
        Column records = density(longTerm, mastGroundM + heightM, Findings.NONE).recordsKgM3();
        options.airDensity()
                .installed()
                .require(
                        records != null
                                && records.size() == longTerm.time().size()
                                && records.present()
                                                .filter(density -> density > 0.3 && density < 3)
                                                .count()
                                        == records.size(),
                        "a plausible density for each record");
        double meanKgM3 = densityKgM3(mastGroundM, heightM);
        return requireNonNull(records).map(density -> density / meanKgM3);
    }

    private double calculate(Level level) {
        double density = density(sensors.series(), mastGroundM + STEP_M * level.step() + level.heightM(), findings)
                .meanKgM3();
        options.airDensity().installed().require(density > 0 && Double.isFinite(density), "a positive density");
        return density;
    }

    private AirDensityModel.Density density(@Nullable Series series, double altitudeM, Findings told) {
        return options.airDensity().call(method -> density(method, series, altitudeM, told));
    }

    private <O extends Record> AirDensityModel.Density density(
            AirDensityModel<O> method, @Nullable Series series, double altitudeM, Findings told) {
        return method.density(
                series, mastGroundM, altitudeM, options.airDensity().optionsOf(method), told);
    }
}
