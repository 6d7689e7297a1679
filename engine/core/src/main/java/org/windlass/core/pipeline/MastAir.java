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
import org.windlass.core.cache.Stages;
import org.windlass.core.cache.Step;
import org.windlass.core.journal.Journal;
import org.windlass.core.project.EnergyOptions;
import org.windlass.host.options.Choice;

/** The long-term density of the air at any altitude, from one mast. */
final class MastAir {
    /** The density is calculated for ground this far apart in elevation, and is linear between. */
    private static final double STEP_M = 100;

    private record Level(int step, double heightM) {}

    /** The mast whose air it is. {@code series} is null for a ready climate. */
    record Sensors(String mast, @Nullable Series series, double groundM) {}

    private record Mean(Sensors sensors, Choice<AirDensityModel<?>> model, double altitudeM) implements Step<Double> {
        @Override
        public Double compute(Journal journal, Stages stages) {
            double density = density(model, sensors.series(), sensors.groundM(), altitudeM, journal.at(Stage.ENERGY))
                    .meanKgM3();
            model.installed().require(density > 0 && Double.isFinite(density), "a positive density");
            return density;
        }
    }

    private final Stages stages;
    private final Sensors sensors;
    private final EnergyOptions options;
    private final double mastGroundM;
    private final Findings findings;
    private final Map<Level, Double> densities = new HashMap<>();

    MastAir(Sensors sensors, EnergyOptions options, Stages stages, Journal journal) {
        this.stages = stages;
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
        Column records = density(options.airDensity(), longTerm, mastGroundM, mastGroundM + heightM, Findings.NONE)
                .recordsKgM3();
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
        return stages.keep(
                new Mean(sensors, options.airDensity(), mastGroundM + STEP_M * level.step() + level.heightM()),
                findings);
    }

    private static AirDensityModel.Density density(
            Choice<AirDensityModel<?>> model,
            @Nullable Series series,
            double groundM,
            double altitudeM,
            Findings told) {
        return model.call(method -> density(method, model, series, groundM, altitudeM, told));
    }

    private static <O extends Record> AirDensityModel.Density density(
            AirDensityModel<O> method,
            Choice<?> model,
            @Nullable Series series,
            double groundM,
            double altitudeM,
            Findings told) {
        return method.density(series, groundM, altitudeM, model.optionsOf(method), told);
    }
}
