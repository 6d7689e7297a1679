package org.windlass.core.project;

import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.stage.AirDensityModel;
import org.windlass.api.stage.DensityCorrection;
import org.windlass.host.options.Choice;
import org.windlass.host.options.DefaultMethod;

/** The block {@code energy}. */
public record EnergyOptions(
        @Option(
                doc = "Whether wakes are solved on the wind's distribution or record by record.",
                byDefault = "stationary")
        Mode mode,

        @Option(
                doc =
                        "The form to which the stationary mode first reduces the wind. Without it, records and climates are taken as they are.")
        @Nullable
        Climate climate,

        @Option(
                doc = "The number of that climate's sectors. Without it, 12 for a series, and a ready climate's own.",
                min = 1,
                max = 360)
        @Nullable
        Integer sectors,

        @Option(
                doc =
                        "To follow another program: all energy of the stationary mode comes from the multiples of this speed.",
                min = 0.05,
                max = 2)
        @Nullable
        Double speedStepMs,

        @Option(
                doc =
                        "Whether the power curve is read at the hub's speed, or at the rotor-equivalent speed of the profile.",
                byDefault = "hub")
        RotorSpeed rotorSpeed,

        @Option(doc = "One air density for all points, in place of a calculated one.", min = 0.7, max = 1.6) @Nullable
        Double airDensityKgM3,

        @Option(doc = "How the density of the air is found.", byDefault = "{}") @DefaultMethod("dry-air")
        Choice<AirDensityModel<?>> airDensity,

        @Option(doc = "Whether each record has its own density, in place of the mean.", byDefault = "false")
        boolean densityByRecord,

        @Option(doc = "How power curves are adapted to that density.", byDefault = "{}") @DefaultMethod("svenningsen")
        Choice<DensityCorrection<?>> densityCorrection,

        @Option(doc = "The length of a year.", byDefault = "8766", min = 8760, max = 8784)
        double hoursPerYear,

        @Option(doc = "Whether the hourly production has a column for each turbine.", byDefault = "false")
        boolean hourlyByTurbine,

        Location location) {
    public EnergyOptions {
        if (mode == Mode.TIME_SERIES && (climate != null || speedStepMs != null)) {
            throw new InputException(
                    (climate != null ? "climate" : "speed_step_ms") + " is for the stationary mode.",
                    "Remove it, or set mode: stationary.");
        }
        if (densityByRecord && airDensityKgM3 != null) {
            throw new InputException(
                    "air_density_kg_m3 is one density for all records, so density_by_record cannot hold.",
                    "Remove one of the two.");
        }
        if (sectors != null && climate == null) {
            throw new InputException(
                    "sectors has no effect without climate.", "Add climate: weibull or climate: binned.");
        }
    }

    public enum Climate {
        BINNED,
        WEIBULL
    }

    public enum Mode {
        STATIONARY,
        TIME_SERIES
    }

    public enum RotorSpeed {
        HUB,
        EQUIVALENT
    }
}
