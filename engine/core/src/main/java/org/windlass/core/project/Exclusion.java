package org.windlass.core.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.api.Location;
import org.windlass.api.Option;
import org.windlass.api.read.Period;
import org.windlass.api.wind.Directions;

/** One entry of {@code exclude}. It takes the records that meet all its conditions. */
public record Exclusion(
        @Option(
                doc = "The sensors, by the columns of their means. A name may hold * and ?. Without it, all.",
                byDefault = "[]")
        List<String> sensors,

        @Option(doc = "When. Without it, always.") @Nullable Period period,

        @Option(doc = "The directions of the wind. Without it, all.") @Nullable
        Arc sector,

        @Option(doc = "Why, for the report.") @Nullable String reason,
        Location location) {

    /** The directions clockwise from one to another, which is left out. */
    public record Arc(
            @Option(doc = "Where the sector starts.", min = 0, max = 360)
            double fromDeg,

            @Option(doc = "The first direction past it, going clockwise.", min = 0, max = 360)
            double untilDeg) {
        public Arc {
            if (Directions.normalise(fromDeg) == Directions.normalise(untilDeg)) {
                throw new InputException(
                        "The sector starts where it ends.", "Give two directions, or remove sector to exclude all.");
            }
        }

        /** False for NaN. */
        public boolean holds(double directionDeg) {
            return Directions.normalise(directionDeg - fromDeg) < Directions.normalise(untilDeg - fromDeg);
        }
    }

    public Exclusion {
        if (sensors.isEmpty() && period == null && sector == null) {
            throw new InputException("This would exclude every record.", "Give sensors, period or sector.");
        }
    }
}
