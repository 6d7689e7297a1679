package org.windlass.testkit;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.windlass.api.Column;
import org.windlass.api.loss.Plant;
import org.windlass.api.loss.Weather;
import org.windlass.api.read.ProjectFiles;
import org.windlass.api.results.FlaggedPeriod;
import org.windlass.api.site.LatLon;
import org.windlass.api.site.Point;
import org.windlass.api.site.Position;
import org.windlass.api.site.PowerCurve;
import org.windlass.api.site.Turbine;
import org.windlass.api.wind.TimeAxis;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindSeries;

/** An invented farm, and its weather. */
final class SampleFarm {
    static final LatLon PLACE = new LatLon(53, 9);
    static final List<Turbine> TURBINES = IntStream.range(0, 3)
            .mapToObj(i -> new Turbine("T" + (i + 1), new Point(new Position(450 * i, 0), 80), Examples.TURBINE))
            .toList();

    /** The same at every turbine. */
    private record Cases(
            Column weights, Optional<TimeAxis> time, Column speedsMs, Column directionsDeg, Column temperaturesK)
            implements Weather {
        @Override
        public double speedMs(int turbine, int index) {
            return speedsMs.get(index);
        }

        @Override
        public double directionDeg(int turbine, int index) {
            return directionsDeg.get(index);
        }

        @Override
        public double temperatureK(int turbine, int index) {
            return temperaturesK.get(index);
        }

        @Override
        public PowerCurve curve(int turbine) {
            return Examples.TURBINE.curve();
        }
    }

    private SampleFarm() {}

    static Plant withRecords(ProjectFiles files) {
        TimeAxis time = SampleWind.MAST.time();
        FlaggedPeriod ice =
                new FlaggedPeriod("speed_80", time.startS(7000), time.startS(7100), FlaggedPeriod.Kind.RULE, "icing");
        return new Plant(
                TURBINES,
                List.of(Examples.TURBINE),
                ZoneOffset.UTC,
                true,
                PLACE,
                PLACE.latitudeDeg(),
                List.of(new Plant.Campaign("M", SampleWind.MAST, List.of("icing"), List.of(ice))),
                true,
                files);
    }

    static Plant withoutRecords(ProjectFiles files) {
        return new Plant(
                TURBINES, List.of(Examples.TURBINE), ZoneOffset.UTC, false, null, null, List.of(), false, files);
    }

    static Weather records() {
        WindSeries wind = SampleWind.PAIRING.longTerm();
        int size = wind.time().size();
        double each = 1.0 / wind.speedMs().count();
        return new Cases(
                Column.generate(size, i -> wind.speedMs().has(i) ? each : 0),
                Optional.of(wind.time()),
                wind.speedMs(),
                wind.directionDeg().where(wind.speedMs()::has),
                Column.generate(
                        size, i -> 282 - 12 * Math.cos(2 * Math.PI * wind.time().years(i))));
    }

    /** Twelve directions of thirty speeds each. */
    static Weather bins() {
        Weibull speed = new Weibull(8, 2);
        return new Cases(
                Column.generate(360, i -> (speed.below(i % 30 + 1) - speed.below(i % 30)) / 12),
                Optional.empty(),
                Column.generate(360, i -> i % 30 + 0.5),
                Column.generate(360, i -> i - i % 30),
                Column.constant(360, Double.NaN));
    }
}
