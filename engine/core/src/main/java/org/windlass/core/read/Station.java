package org.windlass.core.read;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.Location;
import org.windlass.api.map.Atlas;
import org.windlass.api.read.Stamp;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Series;
import org.windlass.api.wind.WindClimate;

/** A mast or a reference, with what its files hold. */
public sealed interface Station {
    String name();

    Location location();

    /** The same, declared at another place. */
    Station at(Location other);

    /** Those at which it knows the wind, rising. */
    List<Double> heightsM();

    /**
     * A place with a time series.
     *
     * @param zone its clock, if the project or a file's header gives it
     * @param stamps how its files were stamped */
    record Measured(
            String name,
            Location location,
            Series series,
            @Nullable ZoneId zone,
            Stamp stamps) implements Station {
        @Override
        public List<Double> heightsM() {
            return series.heightsM(Quantity.SPEED);
        }

        @Override
        public Measured at(Location other) {
            return new Measured(name, other, series, zone, stamps);
        }

        public Measured with(Series other) {
            return new Measured(name, location, other, zone, stamps);
        }

        /** The clock of the periods that the project gives for it. */
        public ZoneId clock() {
            return requireNonNullElse(zone, ZoneOffset.UTC);
        }
    }

    /** A place with a ready wind climate. */
    record Ready(String name, Location location, WindClimate climate) implements Station {
        @Override
        public List<Double> heightsM() {
            return List.of(climate.heightM());
        }

        @Override
        public Ready at(Location other) {
            return new Ready(name, other, climate);
        }
    }

    /** A region with a generalised wind climate. */
    record Generalised(String name, Location location, Atlas atlas) implements Station {
        @Override
        public List<Double> heightsM() {
            return atlas.heightsM();
        }

        @Override
        public Generalised at(Location other) {
            return new Generalised(name, other, atlas);
        }
    }
}
